/** The command line: options, help and exit statuses. */
@NullMarked
package org.rubric.launcher.command;

import org.jspecify.annotations.NullMarked;
