/** Each kind of rule file: how it is checked, and how it runs over data. */
@NullMarked
package org.rubric.launcher.job;

import org.jspecify.annotations.NullMarked;
