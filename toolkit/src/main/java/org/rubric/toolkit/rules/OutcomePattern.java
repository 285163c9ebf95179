package org.rubric.toolkit.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Type;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;

/**
 * The shape of some outcomes that a rule can give, whatever the data. It may allow more than the rule gives, but never
 * less.
 *
 * @param fields every field that such an outcome can have, except the fields for its subject and its time
 */
public record OutcomePattern(Map<String, Possible> fields) {
    private static final Set<String> ENVELOPE = Set.of("subject", "datetime", "row", "restricted", "type");

    /** What a field can hold. */
    public sealed interface Possible {}

    /** One value. */
    public record Fixed(Object value) implements Possible {}

    /** A blank, or any value of a kind. */
    public record OfKind(Kind kind) implements Possible {
        public static final OfKind ANY = new OfKind(Kind.UNKNOWN);

        public static OfKind of(Type type) {
            return type.list() || type.partial() ? ANY : new OfKind(type.kind());
        }
    }

    /** These words, with any text between each two. */
    public record Words(List<String> words) implements Possible {}

    /** A path, in which {@link #ANY_SEQUENCE} stands for each sequence number. */
    public record Place(String path) implements Possible {
        public static final String ANY_SEQUENCE = "[n]";

        public static Place of(String path) {
            return new Place(path.replaceAll("\\[\\d+]", ANY_SEQUENCE));
        }

        public boolean fits(String other) {
            return equals(of(other));
        }
    }

    /** Values by their labels. */
    public record Labelled(Set<String> labels) implements Possible {}

    public static OutcomePattern of(String rule, String action) {
        return new OutcomePattern(Map.of("rule", new Fixed(rule), "action", new Fixed(action)));
    }

    public OutcomePattern with(String field, Possible possible) {
        Map<String, Possible> more = new HashMap<>(fields);
        more.put(field, possible);
        return new OutcomePattern(more);
    }

    public OutcomePattern withFixed(String field, @Nullable Object value) {
        return value == null ? this : with(field, new Fixed(value));
    }

    public boolean isOf(String rule, String action) {
        return fields.entrySet().containsAll(of(rule, action).fields().entrySet());
    }

    public Possible field(String name) {
        return fields.getOrDefault(name, ENVELOPE.contains(name) ? OfKind.ANY : new Fixed(Blank.BLANK));
    }
}
