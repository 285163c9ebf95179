/** The files that are open: their rules as written, their problems, and their data. */
@NullMarked
package org.rubric.workbench.project;

import org.jspecify.annotations.NullMarked;
