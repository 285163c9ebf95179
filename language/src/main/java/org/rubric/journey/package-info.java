/** How signals and journeys run: sets of signals against an event, and participants through their states. */
@Internal
@NullMarked
package org.rubric.journey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
