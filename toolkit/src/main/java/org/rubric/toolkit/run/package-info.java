/** The one loop that runs rules over data, and explanations of a run. */
@Internal
@NullMarked
package org.rubric.toolkit.run;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
