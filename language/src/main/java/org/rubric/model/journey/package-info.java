/** Signals' events, journeys and their participants. */
@Internal
@NullMarked
package org.rubric.model.journey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
