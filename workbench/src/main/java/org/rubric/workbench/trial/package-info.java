/** Trying rules on values that the user types, and the tests that such cases become. */
@Internal
@NullMarked
package org.rubric.workbench.trial;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
