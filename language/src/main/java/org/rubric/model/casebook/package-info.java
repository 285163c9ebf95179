/** One subject's data, laid out in the slots of the study's design. */
@Internal
@NullMarked
package org.rubric.model.casebook;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
