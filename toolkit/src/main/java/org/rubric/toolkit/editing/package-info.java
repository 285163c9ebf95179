/** What every editor of rule files needs: the expression at a cursor, repairs, and changes that keep a file's layout. */
@Internal
@NullMarked
package org.rubric.toolkit.editing;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
