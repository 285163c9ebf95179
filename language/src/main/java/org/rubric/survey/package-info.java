/** How surveys are scored, and how eCOA rules run over a participant's submissions. */
@Internal
@NullMarked
package org.rubric.survey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
