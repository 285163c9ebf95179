/** Writes the tests of a file of rules. Start at {@link org.rubric.toolkit.generate.TestGenerator}. */
@Internal
@NullMarked
package org.rubric.toolkit.generate;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
