/** Packs generated cases into the subjects of a test script, as steps that a tester can follow. */
@Internal
@NullMarked
package org.rubric.toolkit.generate.steps;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
