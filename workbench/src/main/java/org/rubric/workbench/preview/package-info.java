/** What a site or a participant would see: a casebook, the blocks of a survey, and the states of a journey. */
@Internal
@NullMarked
package org.rubric.workbench.preview;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
