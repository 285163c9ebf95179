/** Reads casebooks from JSON Lines. */
@NullMarked
package org.rubric.toolkit.input.jsonl;

import org.jspecify.annotations.NullMarked;
