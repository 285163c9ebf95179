/** The nodes of signals and conditions: lazy reads, sets matched in place, and comparisons of mixed types. */
@Internal
@NullMarked
package org.rubric.nodes.signal;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
