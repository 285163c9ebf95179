package org.rubric.toolkit.editing;

/** How the file around an expression spells that expression's characters. */
public enum Quoting {
    /** A script, or a YAML block after {@code |} or {@code >}. */
    NONE,
    /** A YAML value with no quotes, which cannot hold every text. */
    PLAIN,
    SINGLE,
    DOUBLE;

    static Quoting of(ValueAtCursor atCursor) {
        String written = atCursor.value().written().text().replaceFirst("^&\\S+\\s+", "");
        return switch (written.isEmpty() ? ' ' : written.charAt(0)) {
            case '"' -> DOUBLE;
            case '\'' -> SINGLE;
            case '|', '>' -> NONE;
            default -> PLAIN;
        };
    }

    public String spell(String text) {
        return switch (this) {
            case NONE, PLAIN -> text;
            case SINGLE -> text.replace("'", "''");
            case DOUBLE -> text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        };
    }
}
