/** Explanations as text, and runs that are narrowed to one rule or one subject. */
@NullMarked
package org.rubric.launcher.explain;

import org.jspecify.annotations.NullMarked;
