/** The interactive prompt. */
@Internal
@NullMarked
package org.rubric.launcher.repl;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
