/** Values as they cross to and from a host or another language. */
@Internal
@NullMarked
package org.rubric.nodes.host;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
