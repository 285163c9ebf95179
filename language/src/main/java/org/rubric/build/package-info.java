/** Turns typed trees into Truffle nodes. */
@Internal
@NullMarked
package org.rubric.build;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
