/** Holds the rows of large tables in a few bytes each, until a subject's casebook is built from them. */
@Internal
@NullMarked
package org.rubric.toolkit.input.packed;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
