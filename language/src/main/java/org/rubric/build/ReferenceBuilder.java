package org.rubric.build;

import org.rubric.check.Term;
import org.rubric.nodes.ExpressionNode;

/** Builds the nodes that read one kind of data, such as a casebook or a submission. */
public interface ReferenceBuilder {
    ExpressionNode build(Term.Reference reference);

    /** May wrap the node in a cache of the term's value, so that its node runs less often. */
    default ExpressionNode reuse(Term term, ExpressionNode node) {
        return node;
    }
}
