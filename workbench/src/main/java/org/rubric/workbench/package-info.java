/** The workbench: a page in the user's browser, and the local server behind it. Start at {@link org.rubric.workbench.Workbench}. */
@Internal
@NullMarked
package org.rubric.workbench;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
