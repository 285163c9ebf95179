/** The nodes that read submissions. */
@Internal
@NullMarked
package org.rubric.nodes.survey;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
