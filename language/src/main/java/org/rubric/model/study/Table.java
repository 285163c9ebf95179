package org.rubric.model.study;

import java.util.Locale;
import java.util.Map;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * How the rows of an exported table find their places.
 *
 * @param columns for each key that the table has, the heading of its column
 * @param items for each heading that is not itself an item's name, the item that its column fills
 */
public record Table(
        String file, Span span, Form form, Map<Key, String> columns, Map<String, SourceText> items, Notation notation) {
    /** What a column can say about a row, other than an item's value. */
    public enum Key {
        SUBJECT,
        SITE,
        EVENT_GROUP,
        EVENT_GROUP_SEQUENCE,
        EVENT,
        EVENT_DATE,
        FORM_SEQUENCE,
        GROUP_SEQUENCE;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
