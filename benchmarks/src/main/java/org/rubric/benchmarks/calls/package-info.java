/** Rubric called from Java, beside the engines that an engineer would otherwise pick. */
@NullMarked
package org.rubric.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
