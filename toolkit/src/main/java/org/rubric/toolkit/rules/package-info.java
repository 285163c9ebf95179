/** What every kind of rule file offers, and the records that it returns. */
@Internal
@NullMarked
package org.rubric.toolkit.rules;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
