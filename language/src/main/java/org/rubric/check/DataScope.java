package org.rubric.check;

import java.util.Set;
import java.util.stream.Stream;
import org.rubric.model.study.Owner;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Limits;
import org.rubric.syntax.Span;

/** The scope of a formula with no design. Every name is a member of the data, and its type is known only at run time. */
record DataScope(Diagnostics diagnostics) implements Scope {
    @Override
    public Term resolve(Expr.Reference path) {
        for (Expr.Segment step : path.segments()) {
            if (step.index() instanceof Expr.Index.Neighbour) {
                diagnostics.error(
                        "bad-index",
                        step.span(),
                        "[-1] and [+1] need a study, where there is a current instance",
                        "use First or Last, or a position from 1");
            }
        }
        if (path.segments().size() > Limits.NESTING) {
            diagnostics.error("too-deep", path.span(), "this path has more steps than the limit of " + Limits.NESTING);
        }
        return new DataReference(path.segments(), false, path.span());
    }

    @Override
    public Term zoneOf(Owner owner, Span span) {
        return new DataReference(
                Stream.of(owner.variable(), Owner.TIMEZONE)
                        .map(name -> new Expr.Segment(name, null, false, span))
                        .toList(),
                true,
                span);
    }

    @Override
    public Set<String> holidayLists() {
        return Set.of();
    }
}
