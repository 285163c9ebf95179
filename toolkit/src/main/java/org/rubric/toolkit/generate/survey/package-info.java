/** Lays out the answers and submissions on which the rules of a survey or a collection are tried. */
@Internal
@NullMarked
package org.rubric.toolkit.generate.survey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
