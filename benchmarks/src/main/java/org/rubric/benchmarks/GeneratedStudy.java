package org.rubric.benchmarks;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded study and its data: five cycles of events with ten forms each. Of a form's rules, 3 derive and the others
 * query; about half read another form, another cycle or all cycles.
 */
public final class GeneratedStudy {
    private static final int CYCLES = 5;
    private static final int FORMS_IN_EVENT = 10;
    private static final int ITEMS = 8;
    private static final int DERIVED = 3;

    private final Random random;
    private final int forms;
    private final StringBuilder yaml = new StringBuilder();
    private int rules;

    /** A kind of query, and how many there are of it for every so many of the others. */
    private record Query(int weight, Supplier<String> condition) {}

    /** With 40 forms of 25 rules each. */
    GeneratedStudy(long seed) {
        this(seed, 40, 25);
    }

    private GeneratedStudy(long seed, int forms, int rulesInForm) {
        this.random = new Random(seed);
        this.forms = forms;
        yaml.append("study: GENERATED\nschedule:\n  Cycle:\n    repeating: true\n    events:\n");
        for (int event = 0; event < forms / FORMS_IN_EVENT; event++) {
            List<String> names = IntStream.range(event * FORMS_IN_EVENT, (event + 1) * FORMS_IN_EVENT)
                    .mapToObj(form -> "F" + form)
                    .toList();
            yaml.append("      E" + event + ": {forms: " + names + "}\n");
        }
        yaml.append("forms:\n");
        IntStream.range(0, forms).forEach(this::writeForm);
        yaml.append("tables:\n");
        IntStream.range(0, forms)
                .forEach(form -> yaml.append("  " + table(form) + ": {form: F" + form
                        + ", subject: SUBJECT, event_group_sequence: CYCLE}\n"));
        yaml.append("rules:\n");
        IntStream.range(0, forms).forEach(form -> writeRules(form, rulesInForm - DERIVED));
    }

    /** The wide study: 1,000 rules on 100 forms. */
    public static GeneratedStudy wide() {
        return wide(1);
    }

    /** The forms of the wide study, with so many times its rules. */
    public static GeneratedStudy wide(int times) {
        return new GeneratedStudy(1, 100, 10 * times);
    }

    public String yaml() {
        return yaml.toString();
    }

    public int rules() {
        return rules;
    }

    /** Writes a table for each form, in which every subject has filled in every cycle. */
    public void writeTables(Path folder, int subjects) throws IOException {
        for (int form = 0; form < forms; form++) {
            try (CsvWriter csv = CsvWriter.builder().build(folder.resolve(table(form)))) {
                csv.writeRecord(
                        row("SUBJECT", "CYCLE", IntStream.range(0, ITEMS).mapToObj(item -> "N" + item)));
                for (int i = 0; i < subjects * CYCLES; i++) {
                    csv.writeRecord(row("S" + (i / CYCLES + 1), i % CYCLES + 1, values().values().stream()));
                }
            }
        }
    }

    /** How many values the rules derive for each subject. */
    public int derivedValues() {
        return forms * CYCLES * DERIVED;
    }

    private static List<String> row(String subject, Object cycle, Stream<?> items) {
        return Stream.concat(Stream.of(subject, cycle), items)
                .map(String::valueOf)
                .toList();
    }

    private static String table(int form) {
        return "f" + form + ".csv";
    }

    /** The path of every form in the casebook. */
    List<String> forms() {
        return IntStream.range(0, CYCLES * forms)
                .mapToObj(i -> "$Cycle[" + (i / forms + 1) + "]." + inCycle(i % forms))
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
        IntStream.range(0, DERIVED)
                .forEach(item -> yaml.append("          D" + item + ": {type: number, derived: true, decimals: 1}\n"));
    }

    private void writeRules(int form, int queries) {
        derive(form, "D0", "(" + own() + " + " + own() + ") / 2");
        derive(form, "D1", "@Form.G.D0 - " + beside(form) + item());
        derive(form, "D2", "Abs(@Form.G.D1) + " + beside(form) + "D0");
        List<Query> kinds = List.of(
                new Query(6, () -> own() + " < 52 || " + own() + " > 148"),
                new Query(5, () -> own() + " / " + own() + " > 2.2"),
                new Query(1, () -> "@Form.G.D2 > 190"),
                new Query(5, () -> "Abs(" + own() + " - " + beside(form) + item() + ") > 80"),
                new Query(3, () -> own() + " - @EventGroup[-1]." + anyItem() + " > 70"),
                new Query(2, () -> own() + " > 1.5 * Average($Cycle[*]." + anyItem() + ")"));
        int total = kinds.stream().mapToInt(Query::weight).sum();
        int weight = 0;
        int written = 0;
        for (Query kind : kinds) {
            weight += kind.weight();
            for (; written < queries * weight / total; written++) {
                rule(
                        form,
                        "when: \"" + kind.condition().get() + "\"",
                        "query: {target: \"" + own() + "\", message: Please confirm.}");
            }
        }
    }

    private String anyItem() {
        return inCycle(random.nextInt(forms)) + ".G." + item();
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

    private void rule(int form, String first, String second) {
        yaml.append("  r" + rules++ + ":\n    form: F" + form + "\n    " + first + "\n    " + second + "\n");
    }
}
