package org.rubric.toolkit.rules;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.RuleFileKind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;

/**
 * A file of rules that has been read and checked. There is one implementation for each kind of file. Ask {@link #canRun}
 * before anything else.
 *
 * @param <S> the data of one subject
 */
public interface RuleSet<S> {
    /** The subject of a test case that names none. */
    String SUBJECT = "test";

    RuleFileKind kind();

    /** The name that the file gives to the study, survey, collection or journey. */
    String name();

    /** The file of rules, and then the files that it names. */
    List<Path> files();

    /** Whether it can run in spite of the problems that reading it gave. */
    default boolean canRun(Diagnostics diagnostics) {
        return !diagnostics.hasErrors();
    }

    /** The actions that its outcomes can have, apart from errors. */
    Set<String> actions();

    /** The names of the rules that can give an outcome, in the order of the file. */
    default List<String> ruleNames() {
        return List.copyOf(rules().keySet());
    }

    /** What it declares, for a comparison with another version. */
    DesignSnapshot snapshot();

    /** Each rule as a report shows it, after a run that filled the trace. */
    List<RuleText> describe(RuleTrace trace);

    /** The rules to run in a comparison with another version. They withhold whatever either version restricts. */
    default RuleSet<S> comparedWith(RuleSet<?> other) {
        return this;
    }

    /**
     * Sorts the data files by what they hold, and refuses files or options that do not suit these rules.
     *
     * @param files null if the user named no file or folder
     */
    RunData<S> openData(@Nullable List<DataFile> files, RunOptions options, InputListener listener);

    /** Returns the files, or fails with {@code need}: a sentence on what these rules lack, and what to name. */
    default List<DataFile> requireData(@Nullable List<DataFile> files, String need) {
        if (files == null) {
            throw new InvalidValueException(need + " after " + files().get(0) + ", or use rubric check");
        }
        return files;
    }

    /** Each rule by its name, with what it needs in order to run. */
    Map<String, String> rules();

    /** False for a display condition that only other conditions use. */
    default boolean givesOutcomes(String rule) {
        return true;
    }

    /** The name by which instruments know a rule. */
    default String rootOf(String rule) {
        return rule;
    }

    /** Whether it has a rule of this name that is switched off. */
    default boolean hasInactive(String rule) {
        return false;
    }

    /** Refuses a rule that it does not run. */
    default void requireRule(String rule) {
        if (!rules().containsKey(rule)) {
            throw new InvalidValueException(
                    hasInactive(rule)
                            ? "the rule " + rule + " is not active, so it never runs"
                            : Suggestions.withHint(
                                    "the " + kind().word() + " runs no rule " + rule, rule, rules().keySet()));
        }
    }

    /** The rules that derive what a rule reads, directly or through others. */
    default Set<String> sources(String rule) {
        return Set.of();
    }

    /** The outcomes that its rules could give, whatever the data. */
    Stream<OutcomePattern> possibleOutcomes();

    /** What else a reader should know of a case's outcomes, when one that was expected has not come. */
    default List<String> remarks(List<Outcome> outcomes) {
        return List.of();
    }

    /** The fields that its outcomes can have. */
    List<String> outcomeFields();

    /** Expands a target that a test has shortened into the full path that outcomes have. */
    default String fullTarget(String target) {
        return target;
    }

    /** Refuses a target that no outcome can have. */
    default void requireTarget(String target) {}

    /** The keys that a case may give. The cells of a table of cases go under the first key. */
    List<String> caseKeys();

    /** The zone of a datetime with no offset. */
    ZoneId zone(Settings settings);

    /** The clock of a case that fixes none. */
    default Instant usualNow(Instant start) {
        return start;
    }

    /** Reads a case's data afresh. Do not run the result if an error was reported. */
    S readCase(TestCaseData data, ZoneId zone);

    /**
     * Makes the rules ready to run on one subject's data. Many threads may call the result at once.
     *
     * @param statistics filled as the rules run; null if nobody will read them
     */
    Function<S, List<Outcome>> load(Evaluator evaluator, RunOptions options, @Nullable RuleStatistics statistics);
}
