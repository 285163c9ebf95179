/** The nodes between a value and its use. They handle blanks, convert values, and refuse a value of the wrong kind. */
@Internal
@NullMarked
package org.rubric.nodes.operand;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
