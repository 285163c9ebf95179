/** Surveys, collections of surveys with their rules, and what participants submit. */
@Internal
@NullMarked
package org.rubric.model.survey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
