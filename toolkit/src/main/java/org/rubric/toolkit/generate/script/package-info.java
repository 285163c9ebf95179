/** Lays out the data on which a script is tried. */
@Internal
@NullMarked
package org.rubric.toolkit.generate.script;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
