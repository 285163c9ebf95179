/** The language as Truffle sees it: its class, its context, its options and its dialects. */
@NullMarked
package org.rubric;

import org.jspecify.annotations.NullMarked;
