/** The operators, specialized on the pairs of types that they see. */
@Internal
@NullMarked
package org.rubric.nodes.operator;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
