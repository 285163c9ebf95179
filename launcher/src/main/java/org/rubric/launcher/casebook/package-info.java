/** Fills a study's casebooks from exported tables and from JSON Lines. */
@NullMarked
package org.rubric.launcher.casebook;

import org.jspecify.annotations.NullMarked;
