/** The operators, specialized on the pairs of types that they see. */
@NullMarked
package org.rubric.nodes.operator;

import org.jspecify.annotations.NullMarked;
