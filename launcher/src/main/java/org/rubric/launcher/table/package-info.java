/** Tables as people save them, read as headings and rows of text. */
@NullMarked
package org.rubric.launcher.table;

import org.jspecify.annotations.NullMarked;
