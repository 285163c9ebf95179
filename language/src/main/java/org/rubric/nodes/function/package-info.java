/** The functions, a file for each topic. Their arguments arrive converted by {@code operand} nodes. */
@NullMarked
package org.rubric.nodes.function;

import org.jspecify.annotations.NullMarked;
