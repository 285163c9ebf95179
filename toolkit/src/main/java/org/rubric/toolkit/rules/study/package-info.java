/** Studies: their data, test cases and descriptions. */
@NullMarked
package org.rubric.toolkit.rules.study;

import org.jspecify.annotations.NullMarked;
