package org.rubric.toolkit.completion;

import java.util.List;
import org.rubric.syntax.Expr;

/** The steps of a path as they are written. */
final class PathSteps {
    private PathSteps() {}

    static List<String> names(Expr.Reference path) {
        return path.segments().stream().map(Expr.Segment::name).toList();
    }

    /** The first step includes its {@code @} or {@code $}. */
    static String spelling(Expr.Reference path, int step) {
        String sign =
                switch (step == 0 ? path.sigil() : Expr.Sigil.NONE) {
                    case AT -> "@";
                    case DOLLAR -> "$";
                    case NONE -> "";
                };
        return sign + path.segments().get(step).name();
    }
}
