package org.rubric.fuzz;

import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;

/** What both fuzz targets ask of a source: a program, or errors; and every diagnostic in a form that can be shown. */
final class Findings {
    private Findings() {}

    /** Whether the source is a program. */
    static boolean verify(Diagnostics diagnostics) {
        for (Diagnostic diagnostic : diagnostics.list()) {
            String shown = diagnostic.render();
            if (diagnostic.message().isBlank()
                    || diagnostic.span().line() < 1
                    || diagnostic.span().column() < 1
                    || !shown.contains("^")) {
                throw new AssertionError("a diagnostic without a message or a place:\n" + shown);
            }
        }
        return !diagnostics.hasErrors();
    }
}
