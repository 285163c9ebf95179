/** Reads Veeva's data listings and Study Data Extracts into casebooks. */
@Internal
@NullMarked
package org.rubric.toolkit.input.veeva.listing;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
