/** Turns syntax trees into typed trees. It resolves names, checks types and calls, and reports warnings. */
@Internal
@NullMarked
package org.rubric.check;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
