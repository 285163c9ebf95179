/** Counts, lists and aligned columns for people. */
@NullMarked
package org.rubric.toolkit.text;

import org.jspecify.annotations.NullMarked;
