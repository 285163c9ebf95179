/** Collections of eCOA rules: their data and test cases. */
@NullMarked
package org.rubric.toolkit.rules.collection;

import org.jspecify.annotations.NullMarked;
