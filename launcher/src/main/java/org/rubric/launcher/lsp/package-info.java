/** The language server. It reads and checks as {@code rubric check} does, and evaluates nothing. */
@Internal
@NullMarked
package org.rubric.launcher.lsp;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
