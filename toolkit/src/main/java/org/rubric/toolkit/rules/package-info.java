/** What every kind of rule file offers, and the records that it returns. */
@NullMarked
package org.rubric.toolkit.rules;

import org.jspecify.annotations.NullMarked;
