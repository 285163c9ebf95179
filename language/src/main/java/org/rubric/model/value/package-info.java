/** The values of every dialect. A number is a {@code Long} or a {@code Double}, which behave alike; a text is a {@code
 * String}, a date a {@code LocalDate}, a datetime an {@code Instant} and a time a {@code LocalTime}. The rest are here. */
@Internal
@NullMarked
package org.rubric.model.value;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
