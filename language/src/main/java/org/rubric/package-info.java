/** The language as Truffle sees it: its class, its context and options, and the objects that hosts get from it. */
@NullMarked
package org.rubric;

import org.jspecify.annotations.NullMarked;
