/** Lays out the casebooks in which the rules of a study are tried. */
@Internal
@NullMarked
package org.rubric.toolkit.generate.study;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
