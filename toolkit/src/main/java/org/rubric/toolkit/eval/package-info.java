/** Evaluates rules through polyglot. No other package of the toolkit touches polyglot. */
@Internal
@NullMarked
package org.rubric.toolkit.eval;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
