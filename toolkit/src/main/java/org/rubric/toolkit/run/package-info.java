/** The one loop that runs rules over data, and explanations of a run. */
@NullMarked
package org.rubric.toolkit.run;

import org.jspecify.annotations.NullMarked;
