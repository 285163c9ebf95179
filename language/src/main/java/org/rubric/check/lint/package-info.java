/** Finds expressions that are valid but wrong. It follows a condition with every value that its data could have, and errs towards too many, so that what it calls impossible is so. */
@Internal
@NullMarked
package org.rubric.check.lint;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
