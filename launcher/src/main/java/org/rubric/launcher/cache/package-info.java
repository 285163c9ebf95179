/** The JVM's AOT cache, which halves the time of a short command. The start script chooses and checks it, and this makes it. */
@NullMarked
package org.rubric.launcher.cache;

import org.jspecify.annotations.NullMarked;
