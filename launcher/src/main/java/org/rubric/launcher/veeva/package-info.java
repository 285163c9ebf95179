/** Reads Veeva's Study Design Specification workbook. */
@NullMarked
package org.rubric.launcher.veeva;

import org.jspecify.annotations.NullMarked;
