/** Rubric's provider for the Truffle TCK. Every result is held to a reference that shares no code with the language. */
@NullMarked
package org.rubric.tck;

import org.jspecify.annotations.NullMarked;
