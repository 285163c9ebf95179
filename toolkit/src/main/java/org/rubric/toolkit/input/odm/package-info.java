/** Reads CDISC ODM 1.3 and 2.0: metadata as a design, and clinical data as casebooks. */
@Internal
@NullMarked
package org.rubric.toolkit.input.odm;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
