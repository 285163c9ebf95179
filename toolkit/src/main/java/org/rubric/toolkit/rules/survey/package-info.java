/** Surveys: their data, test cases and descriptions. */
@NullMarked
package org.rubric.toolkit.rules.survey;

import org.jspecify.annotations.NullMarked;
