/** The objects that a polyglot host receives: a formula as a function, and a study, survey, collection or journey with its operations. */
@Internal
@NullMarked
package org.rubric.interop;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
