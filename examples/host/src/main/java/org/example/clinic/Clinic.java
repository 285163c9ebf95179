package org.example.clinic;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.rubric.api.Casebook;
import org.rubric.api.Changes;
import org.rubric.api.Outcome;
import org.rubric.api.Rubric;
import org.rubric.api.Rule;
import org.rubric.api.Study;

/** Evaluates a rule, then follows one form of a live casebook from a mistake to its correction. */
public final class Clinic {
    private static final String VITAL_SIGNS = "$Treatment.Day1.VS";

    /** A rule reads the components of a public record. */
    public record Body(double weight, double height) {}

    private Clinic() {}

    public static void main(String[] arguments) throws IOException {
        run(Path.of("study.yaml"), System.out);
    }

    static void run(Path studyFile, PrintStream out) throws IOException {
        try (Rubric rubric = Rubric.create()) {
            Rule bmi =
                    rubric.compile("Round(weight / Power(height / 100, 2), 1)").orElseThrow();
            out.println("BMI: " + bmi.evaluate(new Body(81.5, 178)));

            Study study = rubric.study(studyFile).orElseThrow();
            Casebook casebook = study.create("101-001");
            out.println("Submitted 80/125:");
            print(casebook.submit(VITAL_SIGNS, Map.of("VS.SYSTOLIC", 80, "VS.DIASTOLIC", 125)), out);

            String saved = casebook.save();
            Casebook reopened = study.open(saved);
            out.println("Saved and opened again, with " + reopened.outcomes().size() + " outcomes");

            out.println("Corrected to 125/80:");
            print(reopened.submit(VITAL_SIGNS, Map.of("VS.SYSTOLIC", 125, "VS.DIASTOLIC", 80)), out);
        }
    }

    private static void print(Changes changes, PrintStream out) {
        changes.closed().forEach(outcome -> out.println("  closed " + describe(outcome)));
        changes.raised().forEach(outcome -> out.println("  raised " + describe(outcome)));
    }

    private static String describe(Outcome outcome) {
        Object detail = outcome.message() != null ? outcome.message() : outcome.value();
        return outcome.action() + " on " + outcome.target() + ": " + detail;
    }
}
