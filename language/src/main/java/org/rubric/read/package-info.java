/** Reads users' files into designs and casebooks, and keeps the position of everything in them. */
@Internal
@NullMarked
package org.rubric.read;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
