/** Journeys: their data, test cases and descriptions. */
@NullMarked
package org.rubric.toolkit.rules.journey;

import org.jspecify.annotations.NullMarked;
