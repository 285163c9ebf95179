/** Writes outcomes, for people and for programs. */
@Internal
@NullMarked
package org.rubric.toolkit.report;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
