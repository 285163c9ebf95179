package org.rubric.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.rubric.check.signal.SignalChecker;
import org.rubric.check.signal.SignalDialect;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** The Jazzer target for the parser and checker of signals. */
public final class SignalTarget {
    static final List<String> SEEDS = List.of(
            "code == \"ACTIVITY_REPORTED\" && identifier == 7 && (scores >= -1.5 || !anyof(values.MOOD, [\"a\\\"b\", 2]))",
            "code == \"PARTICIPANT_TAG_REMOVED\" && values[\"1st key\"] in [true] // note\n|| splitat(tags.T, 1) < \"9\" && strlen(extras.X) != 0");

    private SignalTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        compiles(new String(input, UTF_8));
    }

    static boolean compiles(String text) {
        Diagnostics diagnostics = new Diagnostics();
        SignalChecker.test(SourceText.of("fuzz", text), SignalDialect.SIGNAL, diagnostics);
        return Findings.verify(diagnostics);
    }
}
