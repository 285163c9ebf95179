package org.rubric.toolkit.input.guess;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.rubric.syntax.Names;

/** Makes names that a path can hold from headings and labels. No two are alike, even apart from letter case. */
final class UniqueNames {
    private static final int LONGEST = 40;

    private final Set<String> reserved = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> given = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final String prefix;

    /**
     * Starts with no names given.
     *
     * @param texts all that will need a name. A text that is a name already keeps it, so no other may take it
     * @param prefix goes before a name that would be empty or start with a digit
     */
    UniqueNames(Collection<String> texts, String prefix) {
        this.reserved.addAll(texts);
        this.prefix = prefix;
    }

    String nameFor(String text) {
        if (Names.fitsPath(text) && !Character.isDigit(text.charAt(0)) && !text.endsWith("__v") && given.add(text)) {
            return text;
        }
        String stem = text.replaceAll("[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]+", "_");
        if (stem.codePointCount(0, stem.length()) > LONGEST) {
            stem = stem.substring(0, stem.offsetByCodePoints(0, LONGEST)).replaceFirst("(?<=.)_[^_]*$", "");
        }
        stem = stem.replaceAll("^_|_$", "");
        if (stem.isEmpty() || Character.isDigit(stem.charAt(0))) {
            stem = stem.isEmpty() ? prefix : prefix + "_" + stem;
        }
        String name = stem;
        for (int number = 2; reserved.contains(name) || !given.add(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }
}
