package org.rubric.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Nodes specialize on the values that they have seen, and that must never show in a result. */
class EarlierCallsTest {
    private static final int FORMULAS = 1_500;
    private static final int CALLS = 5;

    /** Each {@code _} is a smaller formula. */
    private static final List<String> SHAPES = List.of(
            "(_ + _)",
            "(_ - _)",
            "(_ * _)",
            "(_ / _)",
            "(_ % _)",
            "(-_)",
            "Abs(_)",
            "Value(_)",
            "Round(_, 1)",
            "Floor(_)",
            "Max(_, _)",
            "Sum(_, _)",
            "If(_ > _, 1, 0.5)",
            "If(IsBlank(_), 1, _)",
            "Case(_, 2, _, _)");

    private static final List<Object> NUMBERS = Arrays.asList(2, 3L, 0, 4_000_000_000L, 2.5, 1.5, -0.25, 2.0, null);

    private final Random random = new Random(7);
    private int compiled;

    @Test
    void aRuleThatHasRunGivesWhatANewOneGives() {
        for (int i = 0; i < FORMULAS; i++) {
            // A branch lets the nodes above it see values that those below it have not.
            String formula = "If(c, " + formula(2) + ", " + formula(2) + ") / 2";
            Rule used = compile(formula);
            List<Map<String, Object>> calls = new ArrayList<>();
            for (int call = 0; call < CALLS; call++) {
                Map<String, Object> data = data();
                calls.add(data);
                assertThat(result(used, data)).as("%s on %s", formula, calls).isEqualTo(result(compile(formula), data));
            }
        }
    }

    private String formula(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return oneOf(List.of("a", "a", "b", "b", "1", "1.5"));
        }
        String formula = oneOf(SHAPES);
        while (formula.contains("_")) {
            formula = formula.replaceFirst("_", formula(depth - 1));
        }
        return formula;
    }

    private Map<String, Object> data() {
        Map<String, Object> data = new HashMap<>();
        data.put("a", oneOf(NUMBERS));
        data.put("b", oneOf(NUMBERS));
        data.put("c", random.nextBoolean());
        return data;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The comment keeps two rules from sharing their nodes. */
    private Rule compile(String formula) {
        return SampleStudy.RUBRIC.compile(formula + " /* " + compiled++ + " */").orElseThrow();
    }

    private static Object result(Rule rule, Map<String, Object> data) {
        try {
            return rule.evaluate(data);
        } catch (RuleException e) {
            return e.getMessage().lines().findFirst().orElseThrow();
        }
    }
}
