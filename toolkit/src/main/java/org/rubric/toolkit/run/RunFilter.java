package org.rubric.toolkit.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RuleSet;

/**
 * Narrows a run to the rule of {@code --explain} and the subject of {@code --only-subject}. Many threads may use it at
 * once.
 */
public final class RunFilter {
    public static final RunFilter NONE = new RunFilter(null, null);

    /** The action of an outcome whose message is a drawing. */
    public static final String EXPLAIN = "explain";

    private final @Nullable Explained explained;
    private final @Nullable String subject;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();

    private record Explained(String rule, String root, String need, boolean showsRestricted) {}

    private RunFilter(@Nullable Explained explained, @Nullable String subject) {
        this.explained = explained;
        this.subject = subject;
    }

    /** Refuses a rule that the file does not run. */
    public static RunFilter of(
            RuleSet<?> ruleSet, @Nullable String rule, @Nullable String subject, boolean showsRestricted) {
        if (rule == null) {
            return new RunFilter(null, subject);
        }
        try {
            ruleSet.requireRule(rule);
        } catch (InvalidValueException e) {
            throw new InvalidValueException("--explain: " + e.getMessage());
        }
        String need = requireNonNull(ruleSet.rules().get(rule));
        return new RunFilter(new Explained(rule, ruleSet.rootOf(rule), need, showsRestricted), subject);
    }

    public boolean explains() {
        return explained != null;
    }

    public boolean admits(@Nullable String other) {
        return subject == null || subject.equals(other);
    }

    /** Wraps the function that runs the rules, so that it skips other subjects and explains the chosen rule. */
    public <T> Function<T, List<Outcome>> on(
            Evaluator evaluator, Function<T, List<Outcome>> rules, Function<T, @Nullable String> subjectOf) {
        if (explained == null && subject == null) {
            return rules;
        }
        return data -> {
            String dataSubject = subjectOf.apply(data);
            if (subject != null && dataSubject != null) {
                seen.add(dataSubject);
            }
            if (!admits(dataSubject)) {
                return List.of();
            }
            return explained == null
                    ? rules.apply(data)
                    : explain(evaluator, explained, dataSubject, () -> rules.apply(data));
        };
    }

    private static List<Outcome> explain(
            Evaluator evaluator, Explained asked, @Nullable String subject, Supplier<List<Outcome>> work) {
        List<Outcome> all = new ArrayList<>();
        List<String> drawings =
                evaluator
                        .explainer()
                        .explain(asked.root(), asked.showsRestricted(), () -> all.addAll(work.get()))
                        .stream()
                        .map(explanation -> ExplanationText.of(explanation, asked.rule(), subject))
                        .toList();
        Stream<String> texts = drawings.isEmpty()
                ? Stream.of(ExplanationText.ofIdle(asked.rule(), subject, asked.need()))
                : drawings.stream();
        return Stream.concat(
                        texts.map(text ->
                                new Outcome(asked.rule(), EXPLAIN, subject, null, Map.of(Outcome.MESSAGE, text))),
                        all.stream()
                                .filter(outcome -> outcome.rule().equals(asked.rule())
                                        || outcome.action().equals(Outcome.DATA_ERROR)))
                .toList();
    }

    /** Refuses, once the data is read, a subject that it did not have. */
    public void requireSubjectFound() {
        if (subject != null && !seen.contains(subject)) {
            throw new InvalidValueException(Suggestions.withHint(
                    "--only-subject: the data has no subject " + subject, subject, new TreeSet<>(seen)));
        }
    }
}
