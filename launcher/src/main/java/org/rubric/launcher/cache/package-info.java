/** The JVM's AOT cache, which makes a short command much faster. The start script chooses and checks it, and this makes it. */
@NullMarked
package org.rubric.launcher.cache;

import org.jspecify.annotations.NullMarked;
