package org.rubric.model.survey;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Kind;

/** The kinds of block in a survey. */
public enum BlockType {
    TEXT("text", Kind.BLANK),
    SINGLE_CHOICE("singleChoice", Kind.TEXT),
    MULTIPLE_CHOICE("multipleChoice", Kind.TEXT),
    NUMBER_SCALE("numberScale", Kind.NUMBER),
    VISUAL_SCALE("visualScale", Kind.NUMBER),
    NUMBER_ENTRY("numberEntry", Kind.NUMBER),
    DATE("date", Kind.DATE),
    TIME("time", Kind.TIME),
    DATE_TIME("dateTime", Kind.DATETIME),
    TEXT_ENTRY("textEntry", Kind.TEXT);

    private final String spelling;
    private final Kind kind;

    BlockType(String spelling, Kind kind) {
        this.spelling = spelling;
        this.kind = kind;
    }

    /** The type of this name, in any letter case. */
    public static @Nullable BlockType find(String name) {
        return Stream.of(values())
                .filter(type -> type.spelling.equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    public String spelling() {
        return spelling;
    }

    /** The kind of an answer, or of each of its entries. */
    public Kind kind() {
        return kind;
    }

    public boolean isChoice() {
        return this == SINGLE_CHOICE || this == MULTIPLE_CHOICE;
    }
}
