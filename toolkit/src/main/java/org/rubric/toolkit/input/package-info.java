/** Finds the files of data that a run was given, and reads those that need no design. */
@Internal
@NullMarked
package org.rubric.toolkit.input;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
