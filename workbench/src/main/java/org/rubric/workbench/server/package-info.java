/** The HTTP server, which knows nothing of rules: its guards, the page's files, and JSON requests and replies. */
@Internal
@NullMarked
package org.rubric.workbench.server;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
