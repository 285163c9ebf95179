/** Finds what differs between two versions of a file of rules, and between their outcomes. */
@Internal
@NullMarked
package org.rubric.toolkit.diff;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
