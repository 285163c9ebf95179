/** A rule that is being edited: its problems, its completions, its effect on the data, and saving it. */
@Internal
@NullMarked
package org.rubric.workbench.editor;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
