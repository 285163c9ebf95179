package org.rubric.toolkit.diff;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.Json;
import org.rubric.read.RuleFileKind;

/**
 * Takes all the old outcomes and then all the new ones. The old outcomes wait on disk, and one is read back for each new
 * one. Both runs go through the data in the same order, so an unchanged outcome is soon matched and dropped from memory.
 * Another order would take more memory, but give the same result.
 */
public final class OutcomeMatcher implements AutoCloseable {
    private static final Set<String> PLACE_FIELDS = Set.of("file", "sheet", "row", "line", "column");
    private static final Pattern PLACE_AT_END = Pattern.compile("(?s)(.*), at .*:[0-9]+:[0-9]+");

    private final RuleFileKind kind;
    private final Map<String, String> newNames;
    private final TemporaryLines olds = new TemporaryLines();
    private final UnmatchedLines balance = new UnmatchedLines();
    private long newOutcomes;
    private long newErrors;
    private long restricted;
    private @Nullable String firstError;

    /**
     * What came of the matching.
     *
     * @param differences by rule, subject and place
     * @param sameErrors how many of the same outcomes are an {@code error} or a {@code data_error}
     * @param firstError the message of the new run's first error, or null if it had none
     * @param restricted how many outcomes, of both runs, read a restricted survey
     */
    public record Result(
            List<Difference<PlacedOutcome>> differences,
            long same,
            long sameErrors,
            @Nullable String firstError,
            long restricted) {
        /** How many of the differences have this action. */
        public long count(String action) {
            return differences.stream()
                    .filter(difference -> difference.latest().action().equals(action))
                    .count();
        }
    }

    public OutcomeMatcher(RuleFileKind kind, Map<String, String> newNames) {
        this.kind = kind;
        this.newNames = newNames;
    }

    public void addOld(Outcome outcome) {
        Map<String, Object> fields = comparable(outcome);
        if (!outcome.action().equals(Outcome.DATA_ERROR)) {
            fields.put("rule", newNames.getOrDefault(outcome.rule(), outcome.rule()));
        }
        olds.add(Json.write(fields));
    }

    public void addNew(Outcome outcome) {
        newOutcomes++;
        if (outcome.isError() && newErrors++ == 0) {
            firstError = String.valueOf(outcome.fields().get(Outcome.MESSAGE));
        }
        balance.addNew(Json.write(comparable(outcome)));
        if (!olds.isEmpty()) {
            balance.addOld(olds.take());
        }
    }

    /** An error's place in the rules is left out, because each version has its own file and every edit moves it. */
    private Map<String, Object> comparable(Outcome outcome) {
        Map<String, Object> fields = outcome.fields();
        restricted += fields.containsKey("restricted") ? 1 : 0;
        if (outcome.action().equals(Outcome.ERROR)) {
            switch (kind) {
                case STUDY, JOURNEY -> fields.keySet().removeAll(PLACE_FIELDS);
                case SURVEY, COLLECTION -> {
                    Matcher message = PLACE_AT_END.matcher(String.valueOf(fields.get(Outcome.MESSAGE)));
                    if (message.matches()) {
                        fields.put(Outcome.MESSAGE, message.group(1));
                    }
                }
                case SCRIPT -> {}
            }
        }
        return fields;
    }

    public Result finish() {
        while (!olds.isEmpty()) {
            balance.addOld(olds.take());
        }
        List<Difference<PlacedOutcome>> differences = Difference.between(
                balance.onlyOld().map(PlacedOutcome::parse).toList(),
                balance.onlyNew().map(PlacedOutcome::parse).toList(),
                PlacedOutcome::identity,
                PlacedOutcome::content);
        differences.sort(Comparator.comparing(Difference::latest, PlacedOutcome.ORDER));
        List<String> actions = differences.stream()
                .flatMap(difference -> Stream.ofNullable(difference.after()))
                .map(PlacedOutcome::action)
                .toList();
        long errors = actions.stream()
                .filter(Set.of(Outcome.ERROR, Outcome.DATA_ERROR)::contains)
                .count();
        return new Result(differences, newOutcomes - actions.size(), newErrors - errors, firstError, restricted);
    }

    @Override
    public void close() {
        olds.close();
    }
}
