/** Lays out the data on which a script is tried. */
@NullMarked
package org.rubric.toolkit.generate.script;

import org.jspecify.annotations.NullMarked;
