/** Files that hold one expression, and the records that they run on. */
@Internal
@NullMarked
package org.rubric.toolkit.rules.script;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
