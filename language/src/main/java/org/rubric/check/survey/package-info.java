/** Checks surveys and collections, and turns their conditions, scores and rules into terms. */
@Internal
@NullMarked
package org.rubric.check.survey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
