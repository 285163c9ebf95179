/**
 * The search for data that tests one rule, in any dialect. It lists goals from the rule's typed tree, changes one input at
 * a time, and is steered by the values that the real evaluator reports for each term. It evaluates nothing itself.
 */
@Internal
@NullMarked
package org.rubric.toolkit.generate.search;

import org.jspecify.annotations.NullMarked;
import org.rubric.annotation.Internal;
