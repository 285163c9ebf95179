package org.rubric.toolkit.generate.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.rules.RunOptions;

/**
 * One arrangement of the data for a rule: which visit it is tried at, which rows there can be, and so which inputs.
 *
 * @param <S> the data of one subject
 */
public interface Setup<S> {
    Inputs inputs();

    /** The data that a draft stands for, as a case in a file of tests gives it. */
    Map<String, Object> given(Draft draft);

    /** The same data, ready to run; null if it cannot be read. */
    @Nullable
    S data(Draft draft);

    /** The rule, the rules that it depends on, and those that decide what can be entered. */
    Function<S, List<Outcome>> load(Evaluator evaluator, RunOptions options);

    /** The same for a setup that can tell from a draft that some of those rules need not run on its data. */
    default BiFunction<Draft, S, List<Outcome>> loadForDrafts(Evaluator evaluator, RunOptions options) {
        Function<S, List<Outcome>> rules = load(evaluator, options);
        return (draft, data) -> rules.apply(data);
    }

    /** What must change before someone could enter this data, such as the answer that would show a hidden item. */
    default List<Need> obstacles(Draft draft, List<Outcome> outcomes) {
        return List.of();
    }

    /** Drafts that show what no term does, such as the moment at which a timer falls due, made from one that fires. */
    default Map<String, Draft> variations(Draft firing) {
        return Map.of();
    }

    /** The paths that the rule would read, and that this draft relies on being absent. */
    default Set<String> absent(Draft draft) {
        return Set.of();
    }

    /** The target that tells a setting's outcomes from those of other settings. */
    default @Nullable String target() {
        return null;
    }

    /** What is unusual about entering its data; otherwise empty. */
    default String caveat() {
        return "";
    }
}
