/**
 * Finds expressions that are valid but wrong. It follows a condition with every value that its data could have, and
 * when in doubt allows too many. So whatever it calls impossible really is.
 */
@Internal
@NullMarked
package org.rubric.check.lint;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
