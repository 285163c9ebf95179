/** Text into trees: lexers, parsers, spans and diagnostics. */
@NullMarked
package org.rubric.syntax;

import org.jspecify.annotations.NullMarked;
