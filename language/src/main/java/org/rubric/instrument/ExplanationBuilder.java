package org.rubric.instrument;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Param;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.survey.Reading;
import org.rubric.check.survey.ScoresheetReference;
import org.rubric.model.outcome.Explanation;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.BlankResult;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.RuleMetadata;
import org.rubric.nodes.signal.Text;

/** Turns a recorded run into an explanation. */
final class ExplanationBuilder {
    private final RecordedRun run;
    private final RuleMetadata metadata;

    /** The blank terms that made a whole expression blank. */
    private final Set<Term> causes = Collections.newSetFromMap(new IdentityHashMap<>());

    ExplanationBuilder(RecordedRun run) {
        this.run = run;
        this.metadata = run.metadata();
    }

    Explanation explanation() {
        List<Explanation.Step> steps = new ArrayList<>();
        for (RuleMetadata.Part part : metadata.parts()) {
            // A message only repeats values, unless one of them is why the rule failed.
            if (!part.key().equals(Outcome.MESSAGE) || run.value(part.term()) instanceof EvaluationException) {
                steps.add(step(part));
            }
        }
        String target = metadata.builtInFor();
        return new Explanation(
                metadata.rule(),
                run.occasion() + (target == null || run.occasion().isEmpty() ? "" : ", for " + target),
                verdict(),
                run.hasFired(),
                run.hasFailed(),
                steps);
    }

    private String verdict() {
        if (metadata.firing() == RuleMetadata.Firing.NEVER) {
            return "";
        } else if (run.hasFailed()) {
            return "could not be evaluated";
        } else if (metadata.firing() == RuleMetadata.Firing.BY_HIDING) {
            return run.hasFired() ? "hides its blocks" : "shows its blocks";
        } else if (run.hasFired()) {
            return metadata.firedWords();
        } else if (metadata.firing() == RuleMetadata.Firing.BY_FAILING) {
            return isBlank(run.value(metadata.parts().get(0).term()))
                    ? "passed, because its function is blank"
                    : "passed";
        }
        for (RuleMetadata.Part part : metadata.parts()) {
            Object value = run.value(part.term());
            if (part.decides() && !Objects.equals(value, true)) {
                return "did not fire, because its " + (part.key().equals("when") ? "condition" : part.key()) + " is "
                        + (isBlank(value) ? "blank" : "false");
            }
        }
        boolean derivesBlank = metadata.parts().stream()
                .anyMatch(part -> part.key().equals(Outcome.VALUE) && isBlank(run.value(part.term())));
        return "did not fire, because " + (derivesBlank ? "its value is blank" : metadata.otherSilence());
    }

    private Explanation.Step step(RuleMetadata.Part part) {
        Term term = part.term();
        Term cause = causeOfBlank(term);
        if (!cause.equals(term)) {
            causes.add(cause);
        }
        String key = part.key().isEmpty() ? "" : part.key() + ": ";
        if (part.words() == null) {
            Explanation.Step step = step(term, null);
            return new Explanation.Step(key + step.text(), step.value(), step.steps());
        }
        List<Explanation.Step> reads = new ArrayList<>();
        term.visit(below -> {
            if (below instanceof Term.Reference && !isUnsetOptionalAnswer(below)) {
                reads.add(step(below, null));
            }
        });
        return new Explanation.Step(key + part.words(), value(term, null), reads);
    }

    /** Every test of an answer first checks whether an optional answer was chosen instead. */
    private boolean isUnsetOptionalAnswer(Term term) {
        return term instanceof ScoresheetReference own
                && own.reading().part() == Reading.Part.OPTIONAL_ANSWER
                && (run.value(term) == null || isBlank(run.value(term)));
    }

    private Explanation.Step step(Term term, @Nullable Term parent) {
        String text = term instanceof Term.Reference reference
                ? requireNonNullElse(run.path(term), metadata.nameOf(reference))
                : WrittenParts.text(term);
        List<Explanation.Step> steps = new ArrayList<>();
        if (run.value(term) != null) {
            for (Term part : WrittenParts.of(term)) {
                steps.add(step(part, term));
            }
        }
        return new Explanation.Step(text, value(term, parent), steps);
    }

    /** The innermost term that made this term blank. A term that is not blank is returned as it is. */
    private Term causeOfBlank(Term term) {
        if (isBlank(run.value(term))) {
            List<Term> parts = WrittenParts.of(term);
            for (int i = parts.size() - 1; i >= 0; i--) {
                Object value = run.value(parts.get(i));
                if (isBlank(value)
                        || (value instanceof ListValue list && list.asList().contains(Blank.BLANK))) {
                    return causeOfBlank(parts.get(i));
                }
            }
        }
        return term;
    }

    private String value(Term term, @Nullable Term parent) {
        Object value = run.value(term);
        if (value == null) {
            return Explanation.NOT_REACHED;
        } else if (value instanceof Throwable error && !(value instanceof BlankResult)) {
            boolean passedOn = WrittenParts.of(term).stream().anyMatch(part -> error.equals(run.value(part)));
            return passedOn ? "error" : "error: " + error.getMessage();
        }
        String text = isBlank(value) ? "blank" + aboutBlank(term, parent) : text(term, value);
        text += run.remark(term).isEmpty() ? "" : " (" + run.remark(term) + ")";
        return causes.contains(term) ? text + "  <- this makes the result blank" : text;
    }

    private String aboutBlank(Term term, @Nullable Term parent) {
        boolean absent = term instanceof CasebookReference read && !read.route().isList() && run.path(term) == null;
        boolean operand = (parent instanceof Term.Chain || parent instanceof Term.Negation)
                && parent.type().kind() != Kind.TEXT
                && !(run.value(parent) instanceof Throwable);
        boolean number = term.type().kind() == Kind.NUMBER
                || (term.type().isUnknown()
                        && parent != null
                        && (run.value(parent) instanceof Number
                                || parent.operands().stream().anyMatch(other -> run.value(other) instanceof Number)));
        boolean zero =
                metadata.blanks() == BlankMode.AS_ZERO && ((operand && number) || isNumberArgument(term, parent));
        return (absent ? " (not in the data)" : "") + (zero ? ", counted as 0" : "");
    }

    private boolean isNumberArgument(Term term, @Nullable Term parent) {
        if (!(parent instanceof Term.Call call && run.value(call) instanceof Number)) {
            return false;
        }
        List<Term> arguments = call.operands();
        return IntStream.range(0, arguments.size())
                .filter(index -> arguments.get(index).equals(term))
                .mapToObj(index -> call.function().param(index, arguments.size()))
                .anyMatch(Set.of(Param.NUMBER, Param.NUMBERS, Param.ORDERED)::contains);
    }

    private static String text(Term term, Object value) {
        if (value instanceof String || value instanceof Text) {
            return "\"" + (value instanceof Text text ? text.asString() : value) + "\"";
        } else if (Kind.of(value) == Kind.UNKNOWN) {
            return Kind.UNKNOWN.phrase();
        }
        return RuleTrace.text(value) + (term instanceof CasebookReference read ? read.unitSuffix() : "");
    }

    private static boolean isBlank(@Nullable Object value) {
        return value instanceof BlankResult || (value != null && Blank.is(value));
    }
}
