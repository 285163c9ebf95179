/** The JMH benchmarks, their generated studies, and the timing of whole processes. Start them with {@code benchmarks/run}. */
@NullMarked
package org.rubric.benchmarks;

import org.jspecify.annotations.NullMarked;
