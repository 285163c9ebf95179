package org.rubric.toolkit.generate;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubric.check.DataReference;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.read.Json;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.FoundCase;
import org.rubric.toolkit.generate.search.GivenData;
import org.rubric.toolkit.generate.search.RuleSearch;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.rules.RuleSet;

/** Looks for small cases on which two versions of a rule give different outcomes. */
public final class VersionSearch implements AutoCloseable {
    /** These fields say which rule gave an outcome and where it is written, not what it says. */
    private static final Set<String> NOT_COMPARED = Set.of("rule", "subject", "file", "sheet", "row", "line", "column");

    private final Version<?> before;
    private final Version<?> after;

    /**
     * Data on which the two versions differ.
     *
     * @param given as a case in a file of tests has it
     * @param now the clock at which they do
     */
    public record Example(Map<String, Object> given, Instant now, List<Outcome> before, List<Outcome> after) {}

    /** Takes two files of one kind that can run. */
    public VersionSearch(RuleSet<?> before, RuleSet<?> after) {
        this.before = new Version<>(TestedRules.of(before));
        this.after = new Version<>(TestedRules.of(after));
    }

    /**
     * Searches from the new version's cases and then from the old one's. Returns null if it found none.
     *
     * @param where what tells the rule from others of its name; otherwise empty
     */
    public @Nullable Example find(String rule, String where) {
        Example fromNew = after.differenceFrom(before, rule, where);
        Example fromOld = fromNew == null ? before.differenceFrom(after, rule, where) : null;
        return fromOld == null
                ? fromNew
                : new Example(
                        fromOld.given(), fromOld.now(), /* before= */ fromOld.after(), /* after= */ fromOld.before());
    }

    @Override
    public void close() {
        before.evaluators.close();
        after.evaluators.close();
    }

    private static List<String> comparable(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> {
                    Map<String, Object> fields = new TreeMap<>(outcome.fields());
                    fields.keySet().removeAll(NOT_COMPARED);
                    return Json.write(fields);
                })
                .sorted()
                .toList();
    }

    private static final class Version<S> {
        private final TestedRules<S> tested;
        private final Evaluators evaluators;
        private final Function<S, List<Outcome>> whole;

        Version(TestedRules<S> tested) {
            this.tested = tested;
            this.evaluators = tested.evaluators();
            this.whole = tested.file().load(evaluators.plain(), evaluators.options(), null);
        }

        /** In the result, this version is the one after. */
        @Nullable
        Example differenceFrom(Version<?> other, String name, String where) {
            for (TestedRule<S> rule : rulesFor(name, where)) {
                // A script has its name from its file, and so has another in each version.
                Predicate<Outcome> isOwn = outcome -> tested.file().kind() == RuleFileKind.SCRIPT || rule.gave(outcome);
                Function<Map<String, Object>, @Nullable Example> example = given -> {
                    List<Outcome> theirs = other.outcomes(given, isOwn);
                    List<Outcome> ours = theirs == null ? null : outcomes(given, isOwn);
                    return theirs == null || ours == null || comparable(ours).equals(comparable(theirs))
                            ? null
                            : new Example(given, evaluators.now(), theirs, ours);
                };
                FoundCase found = new RuleSearch<>(rule, evaluators)
                        .difference((setup, draft, outcomes) -> example.apply(setup.given(draft)) != null);
                if (found != null) {
                    return example.apply(found.given());
                }
            }
            return null;
        }

        /** A display condition that shows no block itself is seen through the conditions that do. */
        private List<TestedRule<S>> rulesFor(String name, String where) {
            RuleSet<S> file = tested.file();
            boolean isInner = file.rules().containsKey(name) && !file.givesOutcomes(name);
            return tested.rules().stream()
                    .filter(rule -> file.kind() == RuleFileKind.SCRIPT
                            || (isInner
                                    ? rule.action().equals("hide")
                                    : rule.name().equals(name)))
                    .filter(rule -> rule.where().isEmpty() || where.isEmpty() || where.contains(rule.where()))
                    .sorted(Comparator.comparing(rule -> !rule.where().equals(where)))
                    .toList();
        }

        /** Null if this version cannot read the data. */
        private @Nullable List<Outcome> outcomes(Map<String, Object> given, Predicate<Outcome> wanted) {
            S data = GivenData.read(tested.file(), withAllNames(given));
            data = data == null ? GivenData.read(tested.file(), withAllNames(withoutUnknownNames(given))) : data;
            return data == null
                    ? null
                    : whole.apply(data).stream().filter(wanted).toList();
        }

        /** An item or a block that only the other version has is left out for this one. */
        private Map<String, Object> withoutUnknownNames(Map<String, Object> given) {
            Map<String, Object> known = new LinkedHashMap<>(given);
            for (String key : List.of(GeneratedCase.DATA, "answers")) {
                if (given.get(key) instanceof Map<?, ?> values) {
                    Map<Object, Object> kept = new LinkedHashMap<>(values);
                    kept.entrySet()
                            .removeIf(value ->
                                    GivenData.read(tested.file(), Map.of(key, Map.of(value.getKey(), value.getValue())))
                                            == null);
                    known.put(key, kept);
                }
            }
            return known;
        }

        /** For a formula, a name that only this version reads is blank. */
        private Map<String, Object> withAllNames(Map<String, Object> given) {
            if (tested.file().kind() != RuleFileKind.SCRIPT
                    || !(given.get(GeneratedCase.DATA) instanceof Map<?, ?> values)) {
                return given;
            }
            Map<Object, Object> all = new LinkedHashMap<>(values);
            tested.rules()
                    .get(0)
                    .logic()
                    .terms()
                    .forEach(root -> root.visit(term -> {
                        if (term instanceof DataReference read && !read.optional()) {
                            all.putIfAbsent(read.steps().get(0).name(), Blank.BLANK);
                        }
                    }));
            return Map.of(GeneratedCase.DATA, all);
        }
    }
}
