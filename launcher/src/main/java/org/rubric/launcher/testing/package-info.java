/** Runs files of tests, and reports on them. */
@NullMarked
package org.rubric.launcher.testing;

import org.jspecify.annotations.NullMarked;
