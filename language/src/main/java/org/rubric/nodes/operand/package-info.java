/** Nodes that stand between a value and its use: they settle blanks, convert, and refuse the wrong kind. */
@Internal
@NullMarked
package org.rubric.nodes.operand;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
