/** Plants slips in rules, to see which of them the tests notice. */
@Internal
@NullMarked
package org.rubric.toolkit.generate.mutation;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
