package org.rubric.fuzz;

import java.nio.charset.StandardCharsets;
import org.rubric.check.FormulaChecker;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;

/** The Jazzer target for the formula parser and checker. */
public final class FormulaTarget {
    private FormulaTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        compiles(new String(input, StandardCharsets.UTF_8));
    }

    static boolean compiles(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Expr expression = FormulaParser.parse(SourceText.of("fuzz", text), diagnostics);
        if (!diagnostics.hasErrors()) {
            FormulaChecker.check(expression, diagnostics);
        }
        return Findings.verify(diagnostics);
    }
}
