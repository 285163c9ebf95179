package org.rubric.fuzz;

import java.nio.charset.StandardCharsets;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.study.Study;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** The Jazzer target for the study reader and checker. */
public final class StudyTarget {
    private StudyTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        compiles(new String(input, StandardCharsets.UTF_8));
    }

    static boolean compiles(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Study study = StudyReader.read(SourceText.of("fuzz", text), diagnostics);
        if (study != null) {
            StudyChecker.check(study, diagnostics);
        }
        return Findings.verify(diagnostics);
    }
}
