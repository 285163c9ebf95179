/** Checks signals, conditions and journeys. */
@NullMarked
package org.rubric.check.signal;

import org.jspecify.annotations.NullMarked;
