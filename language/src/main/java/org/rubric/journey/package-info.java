/** How signals and journeys run: sets of signals against an event, and participants through their states. */
@NullMarked
package org.rubric.journey;

import org.jspecify.annotations.NullMarked;
