/** The design of an EDC study: its schedule, forms, items and rules, each with its place in a file. */
@Internal
@NullMarked
package org.rubric.model.study;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
