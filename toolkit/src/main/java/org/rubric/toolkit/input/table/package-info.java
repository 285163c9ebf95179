/** Tables as people save them, read as headings and rows of text. */
@Internal
@NullMarked
package org.rubric.toolkit.input.table;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
