/** Guesses a study's forms, items and tables from exported tables, for a user who has no design file. */
@Internal
@NullMarked
package org.rubric.toolkit.input.guess;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
