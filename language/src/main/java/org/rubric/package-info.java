/** The language as Truffle sees it: its class, its context, its options and its dialects. */
@Internal
@NullMarked
package org.rubric;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
