package org.rubric.toolkit.generate;

import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rubric.model.value.ValueText;

/** Writes values, lists and mappings as YAML on one line. */
final class FlowText {
    private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z_$][\\w$.]*");
    private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z_$][\\w$.\\[\\](),<>=/+ -]*(?<! )");
    private static final Set<String> NOT_TEXT =
            Set.of("blank", "null", "true", "false", "yes", "no", "on", "off", "y", "n");

    private FlowText() {}

    /** Text is in quotes unless it is a plain name, so that it is never read as a number, a flag or a blank. */
    static String of(Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> of(member.getKey()) + ": " + of(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof List<?> elements) {
            return elements.stream().map(FlowText::of).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof String text) {
            return isPlain(PLAIN_WORD, text) ? text : quoted(text);
        }
        return value instanceof LocalTime ? quoted(ValueText.of(value)) : ValueText.display(value);
    }

    /** A key of a mapping that has a line for each member. */
    static String key(String text) {
        return isPlain(PLAIN_KEY, text) ? text : quoted(text);
    }

    private static boolean isPlain(Pattern pattern, String text) {
        return pattern.matcher(text).matches() && !NOT_TEXT.contains(text.toLowerCase(Locale.ROOT));
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (isUnprintable(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** Whether YAML would refuse a character, or take it for the end of a line. */
    static boolean isUnprintable(int c) {
        return Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xFEFF || c == 0xFFFE || c == 0xFFFF;
    }

    /** Any text as words on one line. */
    static String line(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().forEach(c -> line.appendCodePoint(isUnprintable(c) ? ' ' : c));
        return line.toString().replaceAll(" +", " ").strip();
    }
}
