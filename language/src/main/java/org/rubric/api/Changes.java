package org.rubric.api;

import java.util.List;

/**
 * What a change to a live casebook did.
 *
 * @param raised the outcomes that hold now and did not before
 * @param closed those that no longer hold: a query to close, a status rolled back, a derived value replaced or cleared
 */
public record Changes(List<Outcome> raised, List<Outcome> closed) {}
