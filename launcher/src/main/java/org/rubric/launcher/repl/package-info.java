/** The interactive prompt. */
@NullMarked
package org.rubric.launcher.repl;

import org.jspecify.annotations.NullMarked;
