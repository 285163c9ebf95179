package org.rubric.model.study;

/** The levels of a casebook, from the top. */
public enum Level {
    CASEBOOK("casebook", 0),
    EVENT_GROUP("event group", 1),
    EVENT("event", 2),
    FORM("form", 3),
    ITEM_GROUP("item group", 4),
    ITEM("item", 5);

    private static final Level[] BY_DEPTH = values();

    private final String word;
    private final int depth;

    Level(String word, int depth) {
        this.word = word;
        this.depth = depth;
    }

    public String word() {
        return word;
    }

    public int depth() {
        return depth;
    }

    public boolean isAbove(Level other) {
        return depth < other.depth;
    }

    public Level above() {
        return BY_DEPTH[depth - 1];
    }

    public Level below() {
        return BY_DEPTH[depth + 1];
    }
}
