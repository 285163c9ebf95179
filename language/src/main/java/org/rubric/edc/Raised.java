package org.rubric.edc;

import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Item;

/**
 * An outcome, with the instances that it came from.
 *
 * @param anchor the instance that the rule was run on
 * @param place the instance that the target is or lies in, if the casebook has it
 */
record Raised(
        Instance anchor,
        Outcome outcome,
        @Nullable Instance place,
        @Nullable Item item) {}
