/** The Truffle instruments that explain a run of a rule and measure coverage. */
@Internal
@NullMarked
package org.rubric.instrument;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
