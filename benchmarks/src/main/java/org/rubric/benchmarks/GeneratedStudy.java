package org.rubric.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A seeded study of 40 forms with 25 rules each, and its casebook: five cycles of four events of ten forms. Of a form's
 * rules, 3 derive and 22 query; 12 of them read another form, another cycle or all cycles.
 */
final class GeneratedStudy {
    private static final int CYCLES = 5;
    private static final int EVENTS = 4;
    private static final int FORMS_IN_EVENT = 10;
    private static final int FORMS = EVENTS * FORMS_IN_EVENT;
    private static final int ITEMS = 8;

    private final Random random;
    private final StringBuilder yaml = new StringBuilder();
    private int rules;

    GeneratedStudy(long seed) {
        random = new Random(seed);
        yaml.append("study: GENERATED\nschedule:\n  Cycle:\n    repeating: true\n    events:\n");
        for (int event = 0; event < EVENTS; event++) {
            List<String> forms = IntStream.range(event * FORMS_IN_EVENT, (event + 1) * FORMS_IN_EVENT)
                    .mapToObj(form -> "F" + form)
                    .toList();
            yaml.append("      E" + event + ": {forms: " + forms + "}\n");
        }
        yaml.append("forms:\n");
        IntStream.range(0, FORMS).forEach(this::writeForm);
        yaml.append("rules:\n");
        IntStream.range(0, FORMS).forEach(this::writeRules);
    }

    String yaml() {
        return yaml.toString();
    }

    /** The path of every form in the casebook. */
    List<String> forms() {
        return IntStream.range(0, CYCLES * FORMS)
                .mapToObj(i -> "$Cycle[" + (i / FORMS + 1) + "]." + inCycle(i % FORMS))
                .toList();
    }

    /** New values for every entered item of a form, from 50 to 150. */
    Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        IntStream.range(0, ITEMS).forEach(item -> values.put("G.N" + item, (500 + random.nextInt(1000)) / 10.0));
        return values;
    }

    /** A casebook with every form filled in. */
    Map<String, Object> casebook() {
        Map<String, Object> data = new LinkedHashMap<>();
        forms().forEach(form -> values().forEach((item, value) -> data.put(form + "." + item, value)));
        return Map.of("subject", "1", "data", data);
    }

    private static String inCycle(int form) {
        return "E" + form / FORMS_IN_EVENT + ".F" + form;
    }

    private void writeForm(int form) {
        yaml.append("  F" + form + ":\n    groups:\n      G:\n        items:\n");
        IntStream.range(0, ITEMS).forEach(item -> yaml.append("          N" + item + ": {type: number}\n"));
        IntStream.range(0, 3)
                .forEach(item -> yaml.append("          D" + item + ": {type: number, derived: true, decimals: 1}\n"));
    }

    private void writeRules(int form) {
        derive(form, "D0", "(" + own() + " + " + own() + ") / 2");
        derive(form, "D1", "@Form.G.D0 - " + beside(form) + item());
        derive(form, "D2", "Abs(@Form.G.D1) + " + beside(form) + "D0");
        query(form, 6, () -> own() + " < 52 || " + own() + " > 148");
        query(form, 5, () -> own() + " / " + own() + " > 2.2");
        query(form, 1, () -> "@Form.G.D2 > 190");
        query(form, 5, () -> "Abs(" + own() + " - " + beside(form) + item() + ") > 80");
        query(form, 3, () -> own() + " - @EventGroup[-1]." + inCycle(random.nextInt(FORMS)) + ".G." + item() + " > 70");
        query(
                form,
                2,
                () -> own() + " > 1.5 * Average($Cycle[*]." + inCycle(random.nextInt(FORMS)) + ".G." + item() + ")");
    }

    private String item() {
        return "N" + random.nextInt(ITEMS);
    }

    private String own() {
        return "@Form.G." + item();
    }

    /** The item group of another form in the same event. */
    private String beside(int form) {
        int other = (form + 1 + random.nextInt(FORMS_IN_EVENT - 1)) % FORMS_IN_EVENT;
        return "@Event.F" + (form - form % FORMS_IN_EVENT + other) + ".G.";
    }

    private void derive(int form, String item, String value) {
        rule(form, "derive: \"@Form.G." + item + "\"", "value: \"" + value + "\"");
    }

    private void query(int form, int count, Supplier<String> condition) {
        for (int i = 0; i < count; i++) {
            rule(
                    form,
                    "when: \"" + condition.get() + "\"",
                    "query: {target: \"" + own() + "\", message: Please confirm.}");
        }
    }

    private void rule(int form, String first, String second) {
        yaml.append("  r" + rules++ + ":\n    form: F" + form + "\n    " + first + "\n    " + second + "\n");
    }
}
