/** Syntax trees into typed trees: names, types, the list of functions, and warnings. */
@Internal
@NullMarked
package org.rubric.check;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
