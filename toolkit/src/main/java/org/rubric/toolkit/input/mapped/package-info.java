/** Fills a study's casebooks from exported tables and from JSON Lines. */
@NullMarked
package org.rubric.toolkit.input.mapped;

import org.jspecify.annotations.NullMarked;
