/** Outcomes, explanations and statistics, which every kind of rule produces. */
@Internal
@NullMarked
package org.rubric.model.outcome;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
