/** The nodes that read submissions. */
@NullMarked
package org.rubric.nodes.survey;

import org.jspecify.annotations.NullMarked;
