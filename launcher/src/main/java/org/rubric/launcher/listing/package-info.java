/** Reads Veeva's data listings and Study Data Extracts into casebooks. */
@NullMarked
package org.rubric.launcher.listing;

import org.jspecify.annotations.NullMarked;
