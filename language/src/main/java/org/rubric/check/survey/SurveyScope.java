package org.rubric.check.survey;

import java.util.Set;
import org.rubric.check.Scope;
import org.rubric.check.Term;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.syntax.Span;

/** What the scopes of scores and of eCOA rules share: there is no user, no site and no list of holidays. */
interface SurveyScope extends Scope {
    @Override
    default Term zoneOf(Owner owner, Span span) {
        return Term.Constant.of(Blank.BLANK, span);
    }

    @Override
    default Set<String> holidayLists() {
        return Set.of();
    }
}
