/** Surveys, collections of surveys with their rules, and what participants submit. */
@NullMarked
package org.rubric.model.survey;

import org.jspecify.annotations.NullMarked;
