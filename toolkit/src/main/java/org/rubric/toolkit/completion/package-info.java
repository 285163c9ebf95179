/** What can be written at a cursor, and what the word there means. The language server and the prompt both ask here. */
@Internal
@NullMarked
package org.rubric.toolkit.completion;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
