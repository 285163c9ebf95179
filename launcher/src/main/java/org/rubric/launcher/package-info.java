/** The {@code rubric} program. It evaluates only through the polyglot API. */
@Internal
@NullMarked
package org.rubric.launcher;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
