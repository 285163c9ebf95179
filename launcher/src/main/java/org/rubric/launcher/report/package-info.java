/** Writes outcomes, for people and for programs. */
@NullMarked
package org.rubric.launcher.report;

import org.jspecify.annotations.NullMarked;
