/** Trying rules on values that the user types, and the tests that such cases become. */
@NullMarked
package org.rubric.workbench.trial;

import org.jspecify.annotations.NullMarked;
