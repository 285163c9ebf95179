/** Typed trees into nodes. */
@NullMarked
package org.rubric.build;

import org.jspecify.annotations.NullMarked;
