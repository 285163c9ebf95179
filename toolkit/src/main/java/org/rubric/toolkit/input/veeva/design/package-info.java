/** Reads Veeva's Study Design Specification workbook. */
@Internal
@NullMarked
package org.rubric.toolkit.input.veeva.design;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
