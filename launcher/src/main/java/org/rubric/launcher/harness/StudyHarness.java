package org.rubric.launcher.harness;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.launcher.data.UntypedText;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Settings;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Rule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.CasebookReader;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** A study, whose cases are casebooks. */
public record StudyHarness(CheckedStudy study, List<String> fields) implements Harness<Casebook> {
    private static final String DATA = "data";

    @Override
    public String kind() {
        return "study";
    }

    @Override
    public Map<String, String> rules() {
        Map<String, String> rules = new LinkedHashMap<>();
        study.rules().forEach(rule -> rules.computeIfAbsent(rule.name(), name -> need(rule)));
        return rules;
    }

    private static String need(CheckedRule rule) {
        if (rule.rule().has(Rule.Option.BUILT_IN)) {
            return "it needs a submitted form or an event that has this setting";
        }
        List<String> needs = new ArrayList<>();
        if (rule.anchor().level() != Level.CASEBOOK) {
            SourceText group = rule.anchor().level() == Level.FORM ? rule.rule().eventGroup() : null;
            boolean waits = rule.anchor().level() == Level.FORM && rule.kind().waitsForSubmission();
            needs.add((waits ? "a submitted " : "an instance of ")
                    + rule.anchor().part()
                    + (group == null ? "" : " in " + group.text()));
        }
        rule.loops()
                .forEach(loop ->
                        needs.add("an instance of " + loop.last().parts().get(0)));
        return "it needs " + String.join(" and ", needs);
    }

    /** What a rule adds has no sequence number yet, so its last step may lack one. */
    @Override
    public void requireTarget(String target) {
        try {
            Address.parse(study.design().schedule(), target);
        } catch (InvalidValueException asWritten) {
            try {
                Address.parse(study.design().schedule(), target + "[1]");
            } catch (InvalidValueException asAdded) {
                throw asWritten;
            }
        }
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        Stream.of(DATA, "links", "seen", TestReader.NOW),
                        Stream.of(Owner.values()).map(Owner::key))
                .toList();
    }

    @Override
    public ZoneId zone(Settings settings) {
        return study.design().settings().zone();
    }

    @Override
    public Casebook read(Given given, ZoneId zone) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        Map<String, Span> places = new HashMap<>();
        line.put("subject", SUBJECT);
        for (Tree.Member member : given.members()) {
            if (!member.name().equals(DATA) && !member.name().equals(TestReader.NOW)) {
                given.attempt(
                        member.key().span(),
                        () -> line.put(member.name(), Given.plain(member.value(), UntypedText::value)));
            }
        }
        Tree.Mapping data = given.record(DATA, UnaryOperator.identity());
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Tree.Member member : data.members()) {
            places.put(member.name(), member.value().span());
            given.attempt(member.key().span(), () -> {
                ItemType type = typeAt(Address.parse(study.design().schedule(), member.name()));
                given.attempt(
                        member.value().span(), () -> values.put(member.name(), value(member.value(), type, zone)));
            });
        }
        line.put(DATA, values);
        CasebookReader.Result result = CasebookReader.read(study.design(), line);
        for (CasebookReader.Fault fault : result.faults()) {
            Span place = places.get(fault.target());
            given.error(
                    "bad-data",
                    requireNonNullElse(place, data.span()),
                    place == null ? fault.sentence() : fault.message(),
                    null);
        }
        return requireNonNull(result.casebook());
    }

    private static ItemType typeAt(Address address) {
        Item item = address.item();
        Field field = address.field();
        if (item != null && (field == null || field.kind() == Kind.UNKNOWN)) {
            return item.type();
        }
        return ItemType.of(field == null ? Kind.TEXT : field.kind());
    }

    /** As a cell of a table would be read. Dates stay text, for the casebook reads them in its site's zone. */
    private static @Nullable Object value(Tree tree, ItemType type, ZoneId zone) {
        if (tree instanceof Tree.Scalar scalar
                && !scalar.absent()
                && !type.kind().isTemporal()) {
            return type.parse(scalar.text(), zone);
        }
        return Given.plain(tree, text -> text);
    }

    @Override
    public Function<Casebook, List<Outcome>> load(Evaluator evaluator, Settings settings) {
        return evaluator.study(study, null);
    }
}
