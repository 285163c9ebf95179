/** Counts, lists and aligned columns for people. */
@Internal
@NullMarked
package org.rubric.toolkit.text;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
