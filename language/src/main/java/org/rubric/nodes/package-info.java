/** The Truffle nodes that every dialect is built from. */
@NullMarked
package org.rubric.nodes;

import org.jspecify.annotations.NullMarked;
