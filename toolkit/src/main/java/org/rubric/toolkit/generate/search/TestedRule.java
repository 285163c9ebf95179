package org.rubric.toolkit.generate.search;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RunOptions;

/**
 * One rule, or one setting of a design such as an item's range, as the search sees it.
 *
 * @param <S> the data of one subject
 */
public interface TestedRule<S> {
    String name();

    /** What tells it from other rules of its name; otherwise empty. */
    default String where() {
        return "";
    }

    default String description() {
        return "";
    }

    /** As {@code range (DM.DM.AGE)}. */
    default String title() {
        return where().isEmpty() ? name() : name() + " (" + where() + ")";
    }

    /** The {@code action} of its first outcome. */
    String action();

    Logic logic();

    /** False for a display condition or a validation, which gives its outcomes when it does not hold. */
    default boolean firesWhen() {
        return true;
    }

    /** Whether it has a way to give no outcome, other than a blank value. */
    default boolean canStaySilent() {
        return !logic().gates().isEmpty();
    }

    /** Whether firing once changes what it runs on next, as a transition does by leaving its state. */
    default boolean movesOn() {
        return false;
    }

    /** Whether Rubric wrote it for a setting of the design. */
    default boolean isSetting() {
        return false;
    }

    /** The condition that a reference stands for, if it is only another name for one. */
    default @Nullable Term definition(Term reference) {
        return null;
    }

    /** How a case's name refers to a term; null if the author did not write the term, which then needs no test. */
    default @Nullable String words(Term term) {
        return Terms.quote(term);
    }

    default boolean gave(Outcome outcome) {
        return outcome.rule().equals(name());
    }

    /** False if the target is that of another rule of the same name. */
    default boolean hasTarget(String target) {
        return true;
    }

    /** Whether an outcome is an error that would keep a test of this rule from passing. */
    default boolean isBrokenBy(Outcome outcome) {
        return outcome.isError() && gave(outcome);
    }

    /** Why it can never fire, if that is proved; otherwise empty. */
    default String proofOfSilence() {
        return "";
    }

    /** Groups of setups, the most natural first. The first group in which the rule fires gives its cases. */
    List<List<Supplier<Setup<S>>>> setups(Evaluators evaluators);

    /** Makes the rule ready to run with the rules that it depends on, after each of its expressions has been edited. */
    Function<S, List<Outcome>> load(Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit);

    /** The same for the whole file of rules. */
    default Function<S, List<Outcome>> loadWhole(Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit) {
        return load(evaluator, options, edit);
    }

    /** Whether what it gives may change the outcomes of the rule of this name. */
    default boolean mayAffect(String other) {
        return true;
    }
}
