/** Writes a study as study.yaml. */
@NullMarked
package org.rubric.toolkit.report.yaml;

import org.jspecify.annotations.NullMarked;
