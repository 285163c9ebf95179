package org.rubric.read;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of file that hold rules. This is the one place that tells them apart by name and text. */
public enum RuleFileKind {
    STUDY,
    SURVEY,
    COLLECTION,
    JOURNEY,
    SCRIPT;

    private static final Pattern SCRIPT_NAME = Pattern.compile("(?is).*\\.(formula|signal|condition)");
    private static final Pattern YAML_NAME = Pattern.compile("(?is).*\\.ya?ml");
    private static final Pattern JSON_NAME = Pattern.compile("(?is).*\\.json");

    /** A line that may come before the first key: an empty one, a comment, a directive or {@code ---}. */
    private static final Pattern PREAMBLE = Pattern.compile("[\\uFEFF\\s]*+(?:---\\s*+)?(?:[#%].*)?");

    /** The second group is the start of a plain value, such as the study's name. */
    private static final Pattern FIRST_KEY =
            Pattern.compile("[\\uFEFF\\s{\"']*+(study|collection|journey)[\"']?\\s*:(\\s+[^\\s#{\\[])?");

    private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*(\".*|/.*)?");
    private static final Pattern STUDY_KEY = Pattern.compile("(?m)^study:");
    private static final Pattern FORMS_KEY = Pattern.compile("(?m)^forms:");
    private static final Pattern SECTIONS = Pattern.compile("\"sections\"\\s*:\\s*\\[");
    private static final Pattern BLOCKS = Pattern.compile("\"blocks\"\\s*:\\s*\\[");

    /** The kind of a text that is known to hold rules. The name decides where it can, and the first key otherwise. */
    public static RuleFileKind detect(String name, String text) {
        if (SCRIPT_NAME.matcher(name).matches()) {
            return SCRIPT;
        }
        boolean isYaml = YAML_NAME.matcher(name).matches();
        String first = firstLine(text);
        Matcher key = FIRST_KEY.matcher(first);
        if (key.lookingAt() && (isYaml || !SECTIONS.matcher(text).find())) {
            return named(key);
        } else if (isYaml) {
            return STUDY;
        }
        return JSON_NAME.matcher(name).matches() || JSON_START.matcher(first).matches() ? SURVEY : SCRIPT;
    }

    /** The kind of a file that may hold anything, such as one open in an editor. Null unless it clearly holds rules. */
    public static @Nullable RuleFileKind recognize(String name, String text) {
        if (YAML_NAME.matcher(name).matches()) {
            Matcher key = FIRST_KEY.matcher(firstLine(text));
            if (key.lookingAt() && key.group(2) != null) {
                return named(key);
            }
            return STUDY_KEY.matcher(text).find() && FORMS_KEY.matcher(text).find() ? STUDY : null;
        } else if (JSON_NAME.matcher(name).matches()) {
            return name.endsWith(".survey.json")
                            || (SECTIONS.matcher(text).find()
                                    && BLOCKS.matcher(text).find())
                    ? SURVEY
                    : null;
        }
        return SCRIPT_NAME.matcher(name).matches() ? SCRIPT : null;
    }

    private static String firstLine(String text) {
        return text.lines()
                .filter(line -> !PREAMBLE.matcher(line).matches())
                .findFirst()
                .orElse("");
    }

    private static RuleFileKind named(Matcher firstKey) {
        return valueOf(firstKey.group(1).toUpperCase(Locale.ROOT));
    }

    /** As {@code study}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As {@code Study}. */
    public String title() {
        return name().charAt(0) + word().substring(1);
    }
}
