/** Surveys: their data, test cases and descriptions. */
@Internal
@NullMarked
package org.rubric.toolkit.rules.survey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
