/** Text into trees: lexers, parsers, spans and diagnostics. */
@Internal
@NullMarked
package org.rubric.syntax;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
