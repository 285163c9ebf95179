/** A small typed Java API over the polyglot API. Start at {@link org.rubric.api.Rubric}. */
@NullMarked
package org.rubric.api;

import org.jspecify.annotations.NullMarked;
