/** Chooses and starts a second JVM for long work, and makes the start-up cache. */
@NullMarked
package org.rubric.launcher.jvm;

import org.jspecify.annotations.NullMarked;
