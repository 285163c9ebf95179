package org.rubric.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.BOOLEAN;
import static org.graalvm.polyglot.tck.TypeDescriptor.NUMBER;
import static org.graalvm.polyglot.tck.TypeDescriptor.STRING;
import static org.graalvm.polyglot.tck.TypeDescriptor.iterable;
import static org.graalvm.polyglot.tck.TypeDescriptor.union;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.tck.Snippet;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Conditions, whose field {@code value} takes any single value, list or object as its text. Signals differ only in how they begin. */
final class SignalCatalogue implements Catalogue {
    private static final TypeDescriptor FIELD = union(Types.SINGLE, iterable(Types.SINGLE), TypeDescriptor.OBJECT);

    @Override
    public String mimeType() {
        return "application/x-rubric-condition";
    }

    @Override
    public List<String> parameters() {
        return List.of("value");
    }

    @Override
    public Stream<Snippet> constructors(Context context) {
        return snippets(
                context,
                Specimen.constant("splitat(\"A|Bc\", 1)", STRING, "bc"),
                Specimen.constant("strlen(\"Yes 👍\")", NUMBER, 5));
    }

    @Override
    public Stream<Snippet> scripts(Context context) {
        return snippets(
                context,
                Specimen.constant("tags.ABSENT == \"false\" // a comment", BOOLEAN, true),
                Specimen.constant("\"95\" < \"120\" || !(\"95\" < 120)", BOOLEAN, false));
    }

    @Override
    public Stream<Snippet> expressions(Context context) {
        return snippets(
                context,
                test("value == \"TRUE\"", text -> text.equals("true")),
                test("value != \"\"", text -> !text.isEmpty()),
                test("value > 0", text -> number(text) > 0),
                test("!(value <= 1)", text -> !(number(text) <= 1)),
                test("value in [\"test\", 1]", text -> has(text, "test") || has(text, "1")),
                test("noneof(value, [\"False\"])", text -> !has(text, "false")),
                test("allof(value, [1, 2])", text -> has(text, "1") && has(text, "2")));
    }

    @Override
    public List<String> invalidTexts() {
        return List.of("value = 1", "values.{CODE} == 1", "anyof(value, [1", "tag.X == 1", "value && true");
    }

    private Stream<Snippet> snippets(Context context, Specimen... specimens) {
        return Stream.of(specimens).flatMap(specimen -> specimen.snippets(context, this));
    }

    private static Specimen test(String condition, Predicate<String> reference) {
        return Specimen.unary(condition, BOOLEAN, FIELD, value -> reference.test(text(value)));
    }

    private static String text(Object value) {
        if (value instanceof List<?> members) {
            return members.stream().map(SignalCatalogue::text).collect(Collectors.joining("|"));
        } else if (value instanceof Value object) {
            // The TCK's other objects are closed to the language, have keys that are not texts, or have operations as
            // members.
            if (!object.isProxyObject()) {
                throw new Refusal(
                        object.isHostObject() && !object.hasHashEntries()
                                ? "a Java object here must be"
                                : "this data cannot be read");
            }
            return object.getMemberKeys().stream()
                    .map(key -> "\"" + key + "\":\"" + text(Plain.of(object.getMember(key))) + "\"")
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value == Plain.BLANK ? "" : value.toString().toLowerCase(Locale.ROOT);
    }

    private static double number(String text) {
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)") ? Double.parseDouble(text) : Double.NaN;
    }

    private static boolean has(String set, String member) {
        return List.of(set.split("\\|", -1)).contains(member);
    }
}
