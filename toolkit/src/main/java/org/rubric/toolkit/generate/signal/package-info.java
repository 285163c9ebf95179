/** Lays out the events on which signals and the transitions of a journey are tried. */
@Internal
@NullMarked
package org.rubric.toolkit.generate.signal;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
