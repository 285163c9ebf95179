/** Writes outcomes, for people and for programs. */
@NullMarked
package org.rubric.toolkit.report;

import org.jspecify.annotations.NullMarked;
