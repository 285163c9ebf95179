/** Plants slips in rules, to see which of them the tests notice. */
@NullMarked
package org.rubric.toolkit.generate.mutation;

import org.jspecify.annotations.NullMarked;
