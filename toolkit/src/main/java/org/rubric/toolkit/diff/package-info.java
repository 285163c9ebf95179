/** Finds what differs between two versions of a file of rules, and between their outcomes. */
@NullMarked
package org.rubric.toolkit.diff;

import org.jspecify.annotations.NullMarked;
