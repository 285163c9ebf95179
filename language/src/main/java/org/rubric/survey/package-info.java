/** How surveys are scored, and how eCOA rules run over a participant's submissions. */
@NullMarked
package org.rubric.survey;

import org.jspecify.annotations.NullMarked;
