/** Reads Veeva's Study Design Specification workbook. */
@NullMarked
package org.rubric.toolkit.input.veeva.design;

import org.jspecify.annotations.NullMarked;
