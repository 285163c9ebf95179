/** Collections of eCOA rules: their data and test cases. */
@Internal
@NullMarked
package org.rubric.toolkit.rules.collection;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
