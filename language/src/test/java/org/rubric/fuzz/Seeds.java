package org.rubric.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.check.Builtin;

/** The valid sources that fuzzing starts from. */
public final class Seeds {
    private static final List<String> SYNTAX = List.of(
            "-a ^ 2 * .5 / b % 3 + 1 - c & 'x' != \"y\" && d <= 1 || e = false",
            "#define w \"@Form.VS\"\n#define h $Cycle[1].Day1.VS.HEIGHT\n/* BMI */ w.WEIGHT / Power(h / 100, 2)",
            "Sum(NoBlanks(visits[*].dose)) > site__vr.limit__v[2] + @Form/AE.count__v",
            "MaxDate(2024-02-UN) < MinDateTime(2018-07-UNTUNKZ, UTC) + Days(3)",
            "Case(grade, 1, “mild”, 2, 'İ😀', If(IsBlank(grade), '', Text(grade, '0.0')))");

    static final List<String> FORMULAS = Stream.concat(
                    SYNTAX.stream(), Stream.of(Builtin.values()).map(Seeds::call))
            .toList();

    private static final String DESIGN = """
            study: FUZZ
            timezone: Europe/Oslo
            schedule:
              Cycle:
                repeating: true
                events:
                  Day1: {forms: [VS]}
                  Extra: {dynamic: true, forms: [VS]}
              Logs:
                events:
                  Logs: {forms: [AE]}
            codelists:
              yn: {Y: "Yes", N: "No"}
            units:
              mass: {standard: kg, conversions: {lb: $value__v / 2.205}}
            variables:
              first: $Cycle[1].Day1.event_date__v
            forms:
              VS:
                links: [AE]
                groups:
                  G:
                    items:
                      W: {type: unit, unit: mass, required: true}
                      D: {type: number, derived: true, decimals: 1, min: 0}
              AE:
                repeating: true
                groups:
                  G:
                    repeating: true
                    items:
                      S: {type: codelist, codelist: yn}
                      T: {type: date, unknowns: true, future: false, shown_when: {item: G.S, values: [Y]}}
            rules:
              r:
            """;

    static final List<String> STUDIES =
            Stream.of("""
                    form: VS
                    derive: "@Form.G.D"
                    value: |
                      #define w @Form.G.W
                      w - @PreviousEvent.VS.G.W + @EventGroup[-1].Day1.VS.G.W
                    """, """
                    form: VS
                    when: MinDate(@Form/AE.G.T) < @Var.first
                    query: {target: "@Form.G.W", message: "At {{@Site.name__v}}\\n{{@Form.G.W}}"}
                    """, """
                    when: CountIf("Y", $Logs.Logs.AE[*].G[*].S) > 1
                    set_status: {status: Withdrawn, date: $Logs.Logs.event_date__v}
                    """, """
                    form: VS
                    when: >
                      @Form.G.W.has_value_changed__v
                    add_events: [$Cycle.Extra]
                    """).map(rule -> DESIGN + rule.indent(4)).toList();

    private Seeds() {}

    /** Writes the seeds of a target, {@code Formula}, {@code Signal} or {@code Study}, into a folder as Jazzer's first corpus. */
    public static void main(String[] arguments) throws IOException {
        List<String> seeds =
                arguments[0].equals("Study") ? STUDIES : arguments[0].equals("Signal") ? SignalTarget.SEEDS : FORMULAS;
        Path corpus = Files.createDirectories(Path.of(arguments[1]));
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    private static String call(Builtin function) {
        int count = IntStream.iterate(1, n -> n + 1)
                .filter(function::takes)
                .findFirst()
                .orElseThrow();
        return function.spelling() + "(" + String.join(", ", Collections.nCopies(count, "a")) + ")";
    }
}
