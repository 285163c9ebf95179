/** Reads tables of answers and JSON Lines into submissions. */
@Internal
@NullMarked
package org.rubric.toolkit.input.survey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
