package org.rubric.edc;

import java.util.List;
import org.rubric.model.outcome.Outcome;

/**
 * What a change to a live casebook did.
 *
 * @param closed the outcomes that no longer hold
 */
public record Changes(List<Outcome> raised, List<Outcome> closed) {}
