/** Chooses and starts a second JVM for long work. */
@NullMarked
package org.rubric.launcher.jvm;

import org.jspecify.annotations.NullMarked;
