/** Chooses and starts a second JVM for long work. */
@Internal
@NullMarked
package org.rubric.launcher.jvm;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
