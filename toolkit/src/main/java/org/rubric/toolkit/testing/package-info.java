/** Runs files of tests, and reports on them. */
@NullMarked
package org.rubric.toolkit.testing;

import org.jspecify.annotations.NullMarked;
