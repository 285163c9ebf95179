package org.rubric.fuzz;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;

/** What both fuzz targets ask of a source: a program, or errors; and every diagnostic in a form that can be shown. */
final class Findings {
    private static final Context CONTEXT = Context.newBuilder("rubric")
            .option("engine.WarnInterpreterOnly", "false")
            .build();

    private Findings() {}

    /** Whether the source is a program. If it is, its nodes must build. */
    static boolean verify(String dialect, String text, Diagnostics diagnostics) {
        for (Diagnostic diagnostic : diagnostics.list()) {
            String shown = diagnostic.render();
            if (diagnostic.message().isBlank()
                    || diagnostic.span().line() < 1
                    || diagnostic.span().column() < 1
                    || !shown.contains("^")) {
                throw new AssertionError("a diagnostic without a message or a place:\n" + shown);
            }
        }
        if (diagnostics.hasErrors()) {
            return false;
        }
        CONTEXT.parse(Source.newBuilder("rubric", text, "fuzz")
                .mimeType("application/x-rubric-" + dialect)
                .cached(false)
                .buildLiteral());
        return true;
    }
}
