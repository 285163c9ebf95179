/** The launcher's side of the polyglot boundary, and the choice between interpreting and compiling. */
@NullMarked
package org.rubric.launcher.engine;

import org.jspecify.annotations.NullMarked;
