/** Signals' events, journeys and their participants. */
@NullMarked
package org.rubric.model.journey;

import org.jspecify.annotations.NullMarked;
