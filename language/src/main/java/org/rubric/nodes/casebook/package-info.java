/** References into a casebook. Their paths were resolved at check time, so they read by slot. */
@Internal
@NullMarked
package org.rubric.nodes.casebook;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
