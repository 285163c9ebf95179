/** Checks signals, conditions and journeys. */
@Internal
@NullMarked
package org.rubric.check.signal;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
