/** The standard streams, and how text for people is put on them. */
@Internal
@NullMarked
package org.rubric.launcher.console;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
