/** What rules give: outcomes, in every domain. */
@NullMarked
package org.rubric.model.outcome;

import org.jspecify.annotations.NullMarked;
