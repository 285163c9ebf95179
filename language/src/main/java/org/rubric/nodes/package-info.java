/** The Truffle nodes that every dialect is built from. */
@Internal
@NullMarked
package org.rubric.nodes;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
