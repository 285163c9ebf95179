/** The files that are open: their rules as written, their problems, and their data. */
@Internal
@NullMarked
package org.rubric.workbench.project;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
