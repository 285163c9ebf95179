package org.rubric.toolkit.editing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.ValueText;
import org.rubric.read.Json;

/** Writes a value as a person would at its place in a YAML or JSON file. Lines end in a line feed. */
record ValueWriter(boolean json) {
    private static final String STEP = "  ";

    /** What YAML reads as the same text when it has no quotes. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!(~|null)$)(?!.*(: | #|[: ]$))(-(?=\\d)|[^-?:,\\[\\]{}#&*!|>'\"%@` ]).*");

    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\x00-\\x1f\\x7f-\\x9f\\u2028\\u2029\\ufeff\\ufffe\\uffff]");

    /** On one line. */
    String inline(@Nullable Object value, boolean inFlow) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(member -> inline(member.getKey(), true) + ": " + inline(member.getValue(), true))
                    .collect(Collectors.joining(", ", json ? "{ " : "{", json ? " }" : "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(element -> inline(element, true)).collect(Collectors.joining(", ", "[", "]"));
        } else if (json || value == null) {
            return Json.write(value);
        }
        String text = ValueText.of(value);
        boolean isPlain = PLAIN.matcher(text).matches()
                && !UNPRINTABLE.matcher(text).find()
                && !(inFlow && text.matches(".*[,\\[\\]{}?].*"));
        return isPlain ? text : quoted(text, text.contains("\"") ? '\'' : '"');
    }

    /** In the quotes that are asked for, unless only double quotes can hold it. */
    String quoted(String text, char quote) {
        if (quote == '\'' && !UNPRINTABLE.matcher(text).find()) {
            return "'" + Quoting.SINGLE.spell(text) + "'";
        }
        return UNPRINTABLE
                .matcher(Json.write(text))
                .replaceAll(sign -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) sign.group().charAt(0)));
    }

    /** Whether a text can go on its own lines, after {@code |}. */
    static boolean fitsBlock(String text) {
        return text.matches("(?s)\\S.*")
                && !text.matches("(?s).*\\n\\s*")
                && !UNPRINTABLE.matcher(text.replaceAll("[\\n\\t]", "")).find();
    }

    static String blockLines(String text, String indent) {
        return Stream.of(text.split("\n", -1))
                .map(line -> line.isEmpty() ? "\n" : "\n" + indent + line)
                .collect(Collectors.joining());
    }

    /** What follows the colon of a key that stands outside braces, at this indentation. */
    String afterKey(@Nullable Object value, String indent) {
        String inner = indent + STEP;
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            return map.entrySet().stream()
                    .map(member -> "\n" + inner + member(member.getKey(), member.getValue(), inner))
                    .collect(Collectors.joining());
        } else if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
            return list.stream()
                    .map(element -> "\n" + inner + "- " + inline(element, false))
                    .collect(Collectors.joining());
        } else if (value instanceof String text && text.contains("\n") && fitsBlock(text)) {
            return " |-" + blockLines(text, inner);
        }
        return value == null ? "" : " " + inline(value, false);
    }

    String member(Object key, @Nullable Object value, String indent) {
        return inline(key, false) + ":" + afterKey(value, indent);
    }
}
