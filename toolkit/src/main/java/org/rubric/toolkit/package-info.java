/** The library behind the commands: it reads users' files, runs rules, tests and compares them, and writes reports. It needs no
 * terminal. Start at {@link org.rubric.toolkit.RuleSets}.
 *
 * <p>Nothing in this module is promised to stay the same in later releases. Hosts use {@code org.rubric.api}.
 */
@Internal
@NullMarked
package org.rubric.toolkit;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
