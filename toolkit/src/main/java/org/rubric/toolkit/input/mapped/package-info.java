/** Fills a study's casebooks from exported tables and from JSON Lines. */
@Internal
@NullMarked
package org.rubric.toolkit.input.mapped;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
