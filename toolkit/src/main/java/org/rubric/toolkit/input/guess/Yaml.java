package org.rubric.toolkit.input.guess;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rubric.read.Json;

/** Spells users' texts for YAML that is written line by line, so that it can have comments. */
final class Yaml {
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|true|false)$)[\\p{L}_](?:[\\p{L}\\p{Nd}_ ./()-]*[\\p{L}\\p{Nd}_)])?");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFEFF\\uFFFE\\uFFFF]");

    /** YAML allows a key of 1,024 characters before its colon. */
    private static final int LONGEST_KEY = 1_000;

    private Yaml() {}

    /** The text as it is, or in quotes if it needs them. */
    static String text(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : UNPRINTABLE
                        .matcher(Json.write(text))
                        .replaceAll(sign -> String.format(
                                Locale.ROOT, "\\\\u%04X", (int) sign.group().charAt(0)));
    }

    static String list(List<String> texts) {
        return texts.stream().map(Yaml::text).collect(Collectors.joining(", ", "[", "]"));
    }

    /** The lines of a key that a user wrote, with a value that is YAML already. */
    static List<String> member(String indent, String key, String value) {
        String spelled = text(key);
        return spelled.length() <= LONGEST_KEY
                ? List.of(indent + spelled + ": " + value)
                : List.of(indent + "? " + spelled, indent + ": " + value);
    }

    /** A comment for the end of a line; empty if there are no words. */
    static String comment(String words) {
        return words.isEmpty() ? "" : "  # " + UNPRINTABLE.matcher(words).replaceAll(" ");
    }
}
