/** How the rules of an EDC study run: over a whole casebook, or over a live one as it changes. */
@Internal
@NullMarked
package org.rubric.edc;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
