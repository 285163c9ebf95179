/** Journeys: their data, test cases and descriptions. */
@Internal
@NullMarked
package org.rubric.toolkit.rules.journey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
