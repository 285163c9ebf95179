/** Writes a study as study.yaml. */
@Internal
@NullMarked
package org.rubric.toolkit.report.yaml;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
