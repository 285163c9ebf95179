/** Turns text into syntax trees. It holds the lexers, the parsers, spans and diagnostics. */
@Internal
@NullMarked
package org.rubric.syntax;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
