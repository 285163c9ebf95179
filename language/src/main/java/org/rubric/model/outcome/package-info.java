/** What rules give: outcomes, in every domain. */
@Internal
@NullMarked
package org.rubric.model.outcome;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
