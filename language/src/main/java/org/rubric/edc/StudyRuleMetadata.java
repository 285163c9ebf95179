package org.rubric.edc;

import com.oracle.truffle.api.frame.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.study.CheckedRule;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Rule;
import org.rubric.model.value.BlankMode;
import org.rubric.nodes.RuleMetadata;
import org.rubric.syntax.Span;

/** A study's rule, as instruments see it. */
record StudyRuleMetadata(CheckedRule checked) implements RuleMetadata {
    @Override
    public String rule() {
        return checked.name();
    }

    @Override
    public Span span() {
        return checked.rule().span();
    }

    @Override
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        if (checked.rule().when() != null) {
            parts.add(Part.gate("when", checked.when()));
        }
        checked.details().forEach((key, detail) -> detail.terms().forEach(term -> parts.add(Part.value(key, term))));
        return parts;
    }

    @Override
    public Firing firing() {
        return Firing.BY_VALUE;
    }

    /** The current instances, leaving out any that contains another. */
    @Override
    public String occasion(Frame frame) {
        List<Instance> current = IntStream.rangeClosed(0, checked.loops().size())
                .mapToObj(slot -> (Instance) frame.getObject(slot))
                .distinct()
                .toList();
        return current.stream()
                .filter(outer -> current.stream()
                        .noneMatch(inner -> !inner.equals(outer)
                                && inner.ancestor(outer.level()).equals(outer)))
                .map(Instance::path)
                .collect(Collectors.joining(" and "));
    }

    @Override
    public String remark(Term.Reference reference, Frame frame) {
        return reference instanceof CasebookReference read
                        && read.field() == null
                        && read.item() != null
                        && read.item().derived()
                ? "derived"
                : "";
    }

    @Override
    public BlankMode blanks() {
        return checked.rule().blanks();
    }

    @Override
    public @Nullable String builtInFor() {
        return checked.rule().has(Rule.Option.BUILT_IN)
                ? checked.rule().action().targets().get(0).text()
                : null;
    }

    @Override
    public boolean reruns() {
        return checked.buildsOnOtherInstances();
    }

    @Override
    public String otherSilence() {
        return checked.rule().has(Rule.Option.SPARES_SWITCHED_OFF)
                ? "the item is hidden or disabled"
                : "the data has no place for its target";
    }
}
