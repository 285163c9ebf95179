package org.rubric.build;

import org.rubric.check.Term;
import org.rubric.nodes.ExpressionNode;

/** Builds the reads of one domain's data. */
public interface ReferenceBuilder {
    ExpressionNode build(Term.Reference reference);

    /** A chance to keep the value of a term, so that its node runs less often. */
    default ExpressionNode reuse(Term term, ExpressionNode node) {
        return node;
    }
}
