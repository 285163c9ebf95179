/** Holds the rows of large tables in a few bytes each, until a subject's casebook is built from them. */
@NullMarked
package org.rubric.toolkit.input.packed;

import org.jspecify.annotations.NullMarked;
