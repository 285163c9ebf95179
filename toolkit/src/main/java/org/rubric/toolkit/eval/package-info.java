/** Evaluates rules through polyglot. No other package of the toolkit touches polyglot. */
@NullMarked
package org.rubric.toolkit.eval;

import org.jspecify.annotations.NullMarked;
