/** Files that hold one expression, and the records that they run on. */
@NullMarked
package org.rubric.toolkit.rules.script;

import org.jspecify.annotations.NullMarked;
