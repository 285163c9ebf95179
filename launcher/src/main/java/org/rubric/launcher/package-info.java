/** The {@code rubric} program. It evaluates only through the polyglot API. */
@NullMarked
package org.rubric.launcher;

import org.jspecify.annotations.NullMarked;
