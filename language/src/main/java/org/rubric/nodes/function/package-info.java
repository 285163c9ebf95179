/** The functions, a file for each topic. Their arguments arrive converted by {@code operand} nodes. */
@Internal
@NullMarked
package org.rubric.nodes.function;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
