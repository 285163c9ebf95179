package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Where Truffle's debugger stops. */
class DebuggerTest {
    /** The name of the root and the source at each stop, when stepping into everything. */
    private static List<String> stops(Context context, Runnable evaluation) {
        List<String> stops = new ArrayList<>();
        try (DebuggerSession session = Debugger.find(context.getEngine()).startSession(event -> {
            stops.add(event.getTopStackFrame().getName() + ": "
                    + event.getSourceSection().getCharacters());
            event.prepareStepInto(1);
        })) {
            session.suspendNextExecution();
            evaluation.run();
        }
        return stops;
    }

    @Test
    void itStopsOnceAtAFormula() {
        try (Context context = Context.create("rubric")) {
            Source source =
                    Source.newBuilder("rubric", "Round(7 / 2)", "half.formula").buildLiteral();
            assertThat(stops(
                            context,
                            () -> assertThat(context.eval(source).asInt()).isEqualTo(4)))
                    .containsExactly("half.formula: Round(7 / 2)");
        }
    }

    @Test
    void itStopsAtEachRunOfARuleAndNotAtTheLoopAroundThem() {
        try (Context context = Context.create("rubric")) {
            Value study = context.eval("rubric", """
        study: S
        schedule: {G: {events: {E: {forms: [F]}}}}
        forms: {F: {repeating: true, groups: {G: {items: {N: {type: number}}}}}}
        rules:
          high: {form: F, when: "@Form.G.N > 1", add_assessment: A}
        """);
            String casebook = """
        {"subject": "1", "data": {"$G.E.F[1].G.N": 1, "$G.E.F[2].G.N": 2}}""";
            assertThat(stops(context, () -> study.invokeMember("run", casebook)))
                    .containsExactly("high: high", "high: high");
        }
    }
}
