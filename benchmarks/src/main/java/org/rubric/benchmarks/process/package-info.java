/** Benchmarks that time a whole process, from its start to its exit. */
@NullMarked
package org.rubric.benchmarks.process;

import org.jspecify.annotations.NullMarked;
