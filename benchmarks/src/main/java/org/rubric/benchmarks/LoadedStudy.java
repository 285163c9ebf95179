package org.rubric.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;
import org.rubric.read.CasebookReader;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** A study brought into a context as the launcher does it, so that a full run times the rules and no reading of data. */
record LoadedStudy(Study design, Value operations) {
    static LoadedStudy of(Context context, String yaml) {
        CheckedStudy checked = check(SourceText.of("generated.yaml", yaml));
        Value loader = context.eval(Source.newBuilder("rubric", "", "design")
                .mimeType("application/x-rubric-design")
                .buildLiteral());
        return new LoadedStudy(checked.design(), loader.execute(checked));
    }

    static CheckedStudy check(SourceText yaml) {
        Diagnostics diagnostics = new Diagnostics();
        Study design = StudyReader.read(yaml, diagnostics);
        CheckedStudy checked = design == null ? null : StudyChecker.check(design, diagnostics);
        if (checked == null || diagnostics.hasErrors()) {
            throw new IllegalArgumentException(
                    diagnostics.list().stream().map(Diagnostic::render).collect(Collectors.joining()));
        }
        return checked;
    }

    Casebook read(Map<String, Object> line) {
        CasebookReader.Result result = CasebookReader.read(design, line);
        if (!result.faults().isEmpty()) {
            throw new IllegalArgumentException(result.faults().get(0).sentence());
        }
        return requireNonNull(result.casebook());
    }

    List<Outcome> run(Casebook casebook) {
        return operations.invokeMember("runCasebook", casebook).asHostObject();
    }
}
