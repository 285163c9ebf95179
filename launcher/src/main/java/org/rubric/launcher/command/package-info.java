/** The command line: options, help and exit statuses. */
@Internal
@NullMarked
package org.rubric.launcher.command;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
