package org.rubric.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A short run of the Jazzer targets on seeded mutations, with no agent. What they accept must also build into nodes. */
class SeededFuzzTest {
    private static final String CHARACTERS = "()[]{}*+-/%^&|<>=!.,:#@$'\"“\\ \t\r\n\0019aUé\uD83D";

    private final Context context = Context.create("rubric");

    @AfterEach
    void close() {
        context.close();
    }

    @Test
    void everySeedIsValid() {
        assertThat(Seeds.FORMULAS).allMatch(FormulaTarget::compiles);
        assertThat(Seeds.STUDIES).allMatch(StudyTarget::compiles);
    }

    @Test
    void aFormulaGivesAProgramOrDiagnostics() {
        assertThat(programsAmong("formula", 10_000, Seeds.FORMULAS, FormulaTarget::compiles))
                .isBetween(500, 9_500);
    }

    @Test
    void aSignalGivesAProgramOrDiagnostics() {
        assertThat(SignalTarget.SEEDS).allMatch(SignalTarget::compiles);
        assertThat(programsAmong("signal", 5_000, SignalTarget.SEEDS, SignalTarget::compiles))
                .isBetween(250, 4_750);
    }

    @Test
    void aStudyGivesAProgramOrDiagnostics() {
        assertThat(programsAmong("study", 1_000, Seeds.STUDIES, StudyTarget::compiles))
                .isBetween(10, 990);
    }

    private int programsAmong(String dialect, int inputs, List<String> seeds, Predicate<String> target) {
        Random random = new Random(1);
        int programs = 0;
        for (int i = 0; i < inputs; i++) {
            String text = seeds.get(random.nextInt(seeds.size()));
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                text = mutate(text, seeds.get(random.nextInt(seeds.size())), random);
            }
            try {
                if (target.test(text)) {
                    context.parse(Source.newBuilder("rubric", text, "fuzz")
                            .mimeType("application/x-rubric-" + dialect)
                            .cached(false)
                            .buildLiteral());
                    programs++;
                }
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("on this input:\n" + text, e);
            }
        }
        return programs;
    }

    private static String mutate(String text, String other, Random random) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(4));
        int from = random.nextInt(other.length());
        String inserted =
                switch (random.nextInt(4)) {
                    case 0 -> "";
                    case 1 -> String.valueOf(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
                    case 2 -> other.substring(from, Math.min(other.length(), from + random.nextInt(40)));
                    default -> text.substring(start, end).repeat(random.nextInt(400));
                };
        return text.substring(0, start) + inserted + text.substring(end);
    }
}
