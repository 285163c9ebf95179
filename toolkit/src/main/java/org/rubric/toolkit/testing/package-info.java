/** Runs files of tests, and reports on them. */
@Internal
@NullMarked
package org.rubric.toolkit.testing;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
