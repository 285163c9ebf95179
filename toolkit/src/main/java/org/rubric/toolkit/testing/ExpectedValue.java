package org.rubric.toolkit.testing;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.Temporals;
import org.rubric.model.value.ValueText;
import org.rubric.read.Tree;

/** Compares what a test wrote with a field of an outcome. The field's own type says how the text is read. */
final class ExpectedValue {
    private ExpectedValue() {}

    static boolean matches(Tree expected, @Nullable Object actual, ZoneId zone) {
        List<?> list =
                actual instanceof ListValue value ? value.asList() : actual instanceof List<?> plain ? plain : null;
        if (expected instanceof Tree.Mapping mapping) {
            return actual instanceof Map<?, ?> members
                    && mapping.members().stream()
                            .allMatch(member -> members.containsKey(member.name())
                                    && matches(member.value(), members.get(member.name()), zone));
        } else if (expected instanceof Tree.Sequence sequence) {
            return list != null
                    && list.size() == sequence.elements().size()
                    && IntStream.range(0, list.size())
                            .allMatch(i -> matches(sequence.elements().get(i), list.get(i), zone));
        }
        Tree.Scalar scalar = (Tree.Scalar) expected;
        if (actual == null || Blank.is(actual)) {
            return scalar.text().isEmpty()
                    || scalar.absent()
                    || (!scalar.isQuoted() && scalar.text().equals("blank"));
        } else if (list != null) {
            return list.size() == 1 && matches(expected, list.get(0), zone);
        }
        return !scalar.absent() && isSpelt(actual, scalar.text(), zone);
    }

    /** Whether it would match a blank, or some value of a kind. */
    static boolean canBe(Tree expected, Kind kind, ZoneId zone) {
        if (kind == Kind.UNKNOWN || kind == Kind.LIST || matches(expected, null, zone)) {
            return true;
        }
        if (!(expected instanceof Tree.Scalar scalar)) {
            return false;
        }
        String word = scalar.text().strip();
        return switch (kind) {
            case NUMBER -> Numbers.isNumeric(word);
            case BOOLEAN -> isSpelt(true, word, zone) || isSpelt(false, word, zone);
            case DATE, DATETIME, TIME -> word.matches("\\d{4}-.*|\\d\\d:\\d\\d.*");
            default -> true;
        };
    }

    private static boolean isSpelt(Object actual, String text, ZoneId zone) {
        String word = text.strip();
        if (actual instanceof Number number) {
            return Numbers.isNumeric(word)
                    && new BigDecimal(word).compareTo(new BigDecimal(Numbers.text(number.doubleValue()))) == 0;
        } else if (actual instanceof Boolean flag) {
            return word.equalsIgnoreCase(flag.toString()) || word.equalsIgnoreCase(flag ? "yes" : "no");
        }
        String own = ValueText.of(actual);
        try {
            Object moment = Temporals.parseIso(word, zone);
            return own.equals(text)
                    || own.equals(word)
                    || (moment != null && moment.equals(Temporals.parseIso(own, zone)));
        } catch (InvalidValueException noMoment) {
            return own.equals(text);
        }
    }

    static String text(Tree expected) {
        if (expected instanceof Tree.Mapping mapping) {
            return mapping.members().stream()
                    .map(member -> member.name() + ": " + text(member.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (expected instanceof Tree.Sequence list) {
            return list.elements().stream().map(ExpectedValue::text).collect(Collectors.joining(", ", "[", "]"));
        }
        Tree.Scalar scalar = (Tree.Scalar) expected;
        return scalar.absent() ? "blank" : scalar.text();
    }
}
