/** One subject's data, laid out in the slots of the study's design. */
@NullMarked
package org.rubric.model.casebook;

import org.jspecify.annotations.NullMarked;
