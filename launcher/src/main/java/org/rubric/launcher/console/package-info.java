/** The standard streams, and the line of progress. */
@Internal
@NullMarked
package org.rubric.launcher.console;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
