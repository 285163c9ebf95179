/** Reads tables of answers and JSON Lines into submissions. */
@NullMarked
package org.rubric.toolkit.input.survey;

import org.jspecify.annotations.NullMarked;
