package org.rubric.check.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.rubric.check.FormulaChecker;
import org.rubric.check.signal.SignalChecker;
import org.rubric.check.signal.SignalDialect;
import org.rubric.check.study.StudyChecker;
import org.rubric.check.survey.SurveyChecker;
import org.rubric.read.StudyReader;
import org.rubric.read.SurveyReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Fix;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** A text, and what a check says of it. */
record Checked(String text, List<Diagnostic> problems) {
    static final String DESIGN = """
            study: TRIAL
            schedule:
              Cycle:
                repeating: true
                events:
                  Day1: {forms: [F]}
            codelists:
              sex: {F: Female, M: Male, U: Unknown}
            forms:
              F:
                groups:
                  G:
                    items:
                      X: {type: number}
                      Y: {type: number}
                      S: {type: codelist, codelist: sex}
                      T: {type: text}
                      B: {type: boolean}
                      D: {type: date}
                      P: {type: date, unknowns: true}
                  R:
                    repeating: true
                    items:
                      N: {type: number}
            """;

    private static Checked of(String name, String text, BiConsumer<SourceText, Diagnostics> checker) {
        Diagnostics diagnostics = new Diagnostics();
        checker.accept(SourceText.of(name, text), diagnostics);
        return new Checked(text, diagnostics.list());
    }

    static Checked formula(String text) {
        return of("a.formula", text, FormulaChecker::check);
    }

    static Checked signal(String text, SignalDialect dialect) {
        return of("a.signal", text, (source, diagnostics) -> SignalChecker.check(source, dialect, diagnostics));
    }

    static Checked study(String text) {
        return of(
                "study.yaml",
                text,
                (source, diagnostics) -> StudyChecker.check(StudyReader.read(source, diagnostics), diagnostics));
    }

    static Checked survey(String text) {
        return of(
                "a.survey.json",
                text,
                (source, diagnostics) -> SurveyChecker.check(SurveyReader.read(source, diagnostics), diagnostics));
    }

    /** A rule of {@link #DESIGN} with this condition, in which an item's name stands for its path. */
    static String rule(String name, String blanks, String when) {
        return """
                  %s:
                    form: F
                    blanks: %s
                    when: |
                      %s
                    add_assessment: %1$s
                """.formatted(name, blanks, paths(when));
    }

    static String paths(String text) {
        return text.replaceAll("(?<![\\w\".])([XYSTBDP])(?![\\w\".])", "@Form.G.$1")
                .replaceAll("(?<![\\w\".])R(?=[.\\[])", "@Form.R");
    }

    /** The codes of its warnings, in their order. Each must say what to do. */
    String codes() {
        assertThat(problems).noneMatch(Diagnostic::isError).allMatch(problem -> problem.hint() != null);
        return problems.stream().map(Diagnostic::code).collect(Collectors.joining(" "));
    }

    Diagnostic only() {
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    /** The text after the repair of its one problem. */
    String repaired() {
        StringBuilder mended = new StringBuilder(text);
        for (Fix.Edit edit : only().fix().edits()) {
            Span place = edit.span().inFile();
            int grown = mended.length() - text.length();
            mended.replace(place.start() + grown, place.end() + grown, edit.replacement());
        }
        return mended.toString();
    }
}
