package org.rubric.check.study;

import java.util.Set;
import org.rubric.check.Scope;
import org.rubric.check.Term;
import org.rubric.model.study.Field;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Span;

/** The scope of a unit's conversion, which reads nothing but the value that was entered. */
record ConversionScope(Diagnostics diagnostics) implements Scope {
    @Override
    public Term resolve(Expr.Reference path) {
        if (path.segments().size() == 1
                && path.segments().get(0).index() == null
                && path.segments().get(0).name().equals(Field.VALUE.spelling())) {
            return new EnteredValue(path.span());
        }
        diagnostics.error(
                "unknown-name",
                path.span(),
                "a conversion can read only the value that was entered",
                "write $value__v");
        return Term.Constant.invalid(path.span());
    }

    @Override
    public Term zoneOf(Owner owner, Span span) {
        return Term.Constant.of(Blank.BLANK, span);
    }

    @Override
    public Set<String> holidayLists() {
        return Set.of();
    }

    @Override
    public boolean isForEdc() {
        return true;
    }
}
