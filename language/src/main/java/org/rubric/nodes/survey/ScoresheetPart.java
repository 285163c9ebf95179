package org.rubric.nodes.survey;

import org.rubric.model.survey.Scoresheet;

/** Takes one value from a submission. It is a constant of its node, and so is compiled into it. */
@FunctionalInterface
public interface ScoresheetPart {
    Object of(Scoresheet sheet);
}
