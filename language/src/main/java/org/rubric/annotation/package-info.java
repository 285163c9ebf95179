/** The mark on what is public but not promised. */
@NullMarked
package org.rubric.annotation;

import org.jspecify.annotations.NullMarked;
