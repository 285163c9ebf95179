package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.TruffleObject;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Interval;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;

/** Makes interop values. */
public final class Export {
    public static final Object BLANK = new ExportedValue(Blank.BLANK);

    private Export() {}

    /** The interop value for a value of the language. A number leaves with 15 significant digits, and as a long if whole. */
    public static Object value(Object value) {
        if (value instanceof Boolean) {
            return value;
        } else if (value instanceof Double number) {
            return Numbers.of(Arithmetic.significant(number));
        } else if (Blank.is(value)) {
            return BLANK;
        }
        Kind kind = Kind.of(value);
        return kind.isTemporal() || kind == Kind.INTERVAL || kind == Kind.LIST ? new ExportedValue(value) : value;
    }

    /** The same for maps and lists of values, too. */
    @TruffleBoundary
    public static Object data(@Nullable Object data) {
        if (data instanceof Map<?, ?> members) {
            return new Fields(members);
        } else if (data instanceof Collection<?> elements) {
            return new ExportedValue(
                    new ListValue(elements.stream().map(Export::data).toArray()));
        }
        return data == null ? BLANK : value(data);
    }

    /** The plain Java value for a value of the language, as the typed API documents it. */
    public static @Nullable Object toJava(Object value) {
        if (value instanceof Boolean || value instanceof Long) {
            return value;
        } else if (value instanceof Double number) {
            return Numbers.of(Arithmetic.significant(number));
        } else if (value instanceof String || value instanceof LocalDate) {
            return Blank.is(value) ? null : value;
        }
        return value == Blank.BLANK ? null : otherToJava(value);
    }

    @TruffleBoundary
    private static Object otherToJava(Object value) {
        if (value instanceof ListValue list) {
            return list.asList().stream().<@Nullable Object>map(Export::toJava).toList();
        } else if (value instanceof Interval interval) {
            return interval.isCalendar() ? ValueText.of(value) : Dates.elapsed(interval);
        }
        return value instanceof PartialDate || value instanceof PartialDateTime ? ValueText.of(value) : value;
    }

    /** The same as {@link #value}, but a plain Java object from a direct call is shown as its class's name, because it is no interop value. */
    public static Object forInstrument(Object value) {
        if (value instanceof ListValue list) {
            return entriesForInstrument(list);
        }
        return Kind.of(value) != Kind.UNKNOWN || value instanceof TruffleObject ? value(value) : className(value);
    }

    @TruffleBoundary
    private static Object entriesForInstrument(ListValue list) {
        return value(
                list.isUnboxed()
                        ? list
                        : new ListValue(list.asList().stream()
                                .map(entry -> Kind.of(entry) == Kind.UNKNOWN ? forInstrument(entry) : entry)
                                .toArray()));
    }

    @TruffleBoundary
    private static String className(Object object) {
        return object.getClass().getName();
    }
}
