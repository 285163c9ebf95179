package org.rubric.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.ANY;
import static org.graalvm.polyglot.tck.TypeDescriptor.BOOLEAN;
import static org.graalvm.polyglot.tck.TypeDescriptor.DATE;
import static org.graalvm.polyglot.tck.TypeDescriptor.DURATION;
import static org.graalvm.polyglot.tck.TypeDescriptor.NULL;
import static org.graalvm.polyglot.tck.TypeDescriptor.NUMBER;
import static org.graalvm.polyglot.tck.TypeDescriptor.STRING;
import static org.graalvm.polyglot.tck.TypeDescriptor.TIME;
import static org.graalvm.polyglot.tck.TypeDescriptor.array;
import static org.graalvm.polyglot.tck.TypeDescriptor.union;
import static org.rubric.tck.FormulaMeaning.divide;
import static org.rubric.tck.FormulaMeaning.holds;
import static org.rubric.tck.FormulaMeaning.text;
import static org.rubric.tck.Plain.BLANK;
import static org.rubric.tck.Specimen.binary;
import static org.rubric.tck.Specimen.constant;
import static org.rubric.tck.Specimen.unary;
import static org.rubric.tck.Types.INSTANT;
import static org.rubric.tck.Types.LOGICAL;
import static org.rubric.tck.Types.NUMERIC;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.tck.Snippet;

/** The formula dialect. */
final class FormulaCatalogue implements Catalogue {
    @Override
    public String mimeType() {
        return "application/x-rubric-formula";
    }

    Snippet identity(Context context) {
        return unary("a", ANY, ANY, a -> a).snippets(context, this).findFirst().orElseThrow();
    }

    @Override
    public Stream<Snippet> constructors(Context context) {
        return snippets(
                context,
                Stream.of(
                        constant("Value('')", NULL, BLANK),
                        constant("true", BOOLEAN, true),
                        constant("false", BOOLEAN, false),
                        constant("0", NUMBER, 0),
                        constant("7", NUMBER, 7),
                        constant("-2.5", NUMBER, -2.5),
                        constant("1.005", NUMBER, 1.005),
                        constant("' İ😀 Title '", STRING, " İ😀 Title "),
                        constant("'12.5'", STRING, "12.5"),
                        constant("Date(2024, 2, 29)", DATE, LocalDate.of(2024, 2, 29)),
                        constant("Date(2024, 3, 10) + Time(23, 30, 0)", INSTANT, Instant.parse("2024-03-10T23:30:00Z")),
                        constant("Time(8, 15, 30)", TIME, LocalTime.of(8, 15, 30)),
                        constant("2024-02-UN", STRING, new Plain.Partial("2024-02-UN", LocalDate.of(2024, 2, 1))),
                        constant(
                                "2024-03-UNTUNKZ",
                                STRING,
                                new Plain.Partial("2024-03-UNTUNKZ", Instant.parse("2024-03-01T00:00:00Z"))),
                        constant("Hours(36)", DURATION, Duration.ofHours(36)),
                        constant("Months(3)", STRING, new Plain.CalendarInterval("3 months")),
                        constant("NoBlanks(3, 0.5, 12)", array(NUMBER), List.of(3, 0.5, 12)),
                        constant("NoBlanks('mild', 'severe')", array(STRING), List.of("mild", "severe"))));
    }

    @Override
    public Stream<Snippet> expressions(Context context) {
        return snippets(context, Stream.concat(FormulaOperators.all(), FormulaFunctions.all()));
    }

    /** A formula has no statements but its definitions, and what chooses which part to evaluate. */
    @Override
    public Stream<Snippet> statements(Context context) {
        return snippets(
                context,
                Stream.of(
                        binary("If(a, b, '')", ANY, LOGICAL, ANY, (a, b) -> holds(a) ? b : BLANK),
                        binary("If(a, '', b)", ANY, LOGICAL, ANY, (a, b) -> holds(a) ? BLANK : b),
                        unary(
                                "If(a, 1, 1 / 0)",
                                NUMBER,
                                LOGICAL,
                                a -> divide(BigDecimal.ONE, holds(a) ? BigDecimal.ONE : BigDecimal.ZERO)),
                        unary("Case(a, 0, 'none', 7, 'week', 'other')", union(STRING, NULL), NUMERIC, a -> switch (text(
                                a)) {
                            case "" -> BLANK;
                            case "0" -> "none";
                            case "7" -> "week";
                            default -> "other";
                        }),
                        unary("#define value a\nvalue", ANY, ANY, a -> a)));
    }

    @Override
    public Stream<Snippet> scripts(Context context) {
        return snippets(
                context,
                Stream.of(
                        constant("/* BMI */ Round(81.5 / Power(178 / 100, 2), 1)", NUMBER, 25.7),
                        constant("37.3 - 37.2 >= 0.1 && (1 / 3) * 3 = 1", BOOLEAN, true),
                        constant("2 + 3 * 4 ^ 2 & ' mg'", STRING, "50 mg"),
                        constant("Value('') > 1 || true", NULL, BLANK),
                        constant("Value('-.5')", NUMBER, -0.5),
                        constant("Date(2024, 13, 31) + Months(1)", DATE, LocalDate.of(2025, 2, 28)),
                        constant("MaxDate(2024-02-UN) - MinDate(2024-02-UN)", NUMBER, 28),
                        constant("Workday(Date(2024, 3, 8), 1)", DATE, LocalDate.of(2024, 3, 11)),
                        constant("NetWorkdays(Date(2024, 3, 1), Date(2024, 3, 31))", NUMBER, 21),
                        constant(
                                "StartOfDay(Date(2024, 7, 1), 'Asia/Kolkata')",
                                INSTANT,
                                Instant.parse("2024-06-30T18:30:00Z")),
                        constant(
                                "InWindow(Date(2024, 1, 8), Date(2024, 1, 1), Days(5), Days(7), false, true)",
                                BOOLEAN,
                                false),
                        constant("Text(1234.5, '#,##0.00')", STRING, "1,234.50"),
                        constant("CountIf('Y', 'Y', 'N', 'Y')", NUMBER, 2),
                        constant(
                                "GetAllMatches('a', NoBlanks('a', 'b', 'a'), NoBlanks(1, 2, 3))",
                                array(NUMBER),
                                List.of(1, 3))));
    }

    @Override
    public List<String> invalidTexts() {
        return List.of(
                "1 +",
                "(1 + 2",
                "1 + 2)",
                "1 2",
                "'open",
                "/* open",
                "a == b",
                "a <> b",
                "!a",
                "a.",
                "a[",
                "#define",
                "If(true, 1)",
                "Rund(1.5)",
                "1 + 'one'",
                "'a' < 'b'",
                "Not(3)",
                "(".repeat(300) + "1" + ")".repeat(300));
    }

    private Stream<Snippet> snippets(Context context, Stream<Specimen> specimens) {
        return specimens.flatMap(specimen -> specimen.snippets(context, this));
    }
}
