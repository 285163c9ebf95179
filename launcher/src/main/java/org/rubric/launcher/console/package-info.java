/** The standard streams, and how text for people is put on them. */
@NullMarked
package org.rubric.launcher.console;

import org.jspecify.annotations.NullMarked;
