/** Checks a study: resolves every path to slots, finds what each rule reads, and puts the rules in their order. */
@Internal
@NullMarked
package org.rubric.check.study;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
