/** Reads casebooks from JSON Lines. */
@Internal
@NullMarked
package org.rubric.toolkit.input.jsonl;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
