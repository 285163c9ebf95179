/** Reads tables of answers and JSON Lines into submissions. */
@NullMarked
package org.rubric.launcher.submission;

import org.jspecify.annotations.NullMarked;
