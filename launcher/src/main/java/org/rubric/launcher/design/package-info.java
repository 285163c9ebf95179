/** Designs from other systems: which reader takes a file, and how a design is written as a study. */
@NullMarked
package org.rubric.launcher.design;

import org.jspecify.annotations.NullMarked;
