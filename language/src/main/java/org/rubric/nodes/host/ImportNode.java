package org.rubric.nodes.host;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.Temporals;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ListBuilder;
import org.rubric.nodes.Texts;
import org.rubric.syntax.Limits;

/** Turns what a member of the data holds into a value. An object stays as it is, for the next step of the path to read. */
@GenerateInline(false)
@ImportStatic(NumberLists.class)
abstract class ImportNode extends Node {
    private final int depth;

    @Child
    private @Nullable ImportListNode lists;

    ImportNode(int depth) {
        this.depth = depth;
    }

    abstract Object execute(Environment environment, Object value);

    @Specialization
    static long small(Environment environment, int value) {
        return value;
    }

    @Specialization(guards = "isExact(value)")
    static long whole(Environment environment, long value) {
        return value;
    }

    @Specialization(guards = "isFinite(value)")
    static double number(Environment environment, double value) {
        return value;
    }

    @Specialization
    static boolean flag(Environment environment, boolean value) {
        return value;
    }

    @Specialization(guards = "isPlain(value)")
    static String plainText(Environment environment, String value) {
        return value;
    }

    @Specialization(replaces = "plainText")
    Object text(Environment environment, String value) {
        if (value.isEmpty()) {
            return Blank.BLANK;
        }
        return Temporals.mayBeIso(value) ? dateOrText(value, environment.zone()) : Texts.limited(value, this);
    }

    @Specialization
    static Blank blank(Environment environment, Blank value) {
        return value;
    }

    @Specialization(guards = "isInRange(value)")
    static LocalDate date(Environment environment, LocalDate value) {
        return value;
    }

    @Specialization(
            guards = {"environment.isDirect()", "value.getClass() == type", "isPlainList(type)"},
            limit = "3")
    Object list(Environment environment, Object value, @Cached("value.getClass()") Class<?> type) {
        environment.requireOpen();
        double[] numbers = NumberLists.copy((List<?>) CompilerDirectives.castExact(value, type));
        return numbers != null ? new ListValue(numbers) : ofJava(environment, value);
    }

    @Specialization(
            guards = {"environment.isDirect()", "value.getClass() == type", "hasOnlyMembers(type)"},
            limit = "3")
    static Object object(Environment environment, Object value, @Cached("value.getClass()") Class<?> type) {
        return value;
    }

    @Specialization(guards = {"environment.isDirect()", "isForeign(value)"})
    @TruffleBoundary
    Object ofJava(Environment environment, Object value) {
        try {
            return ofJava(environment, value, 0);
        } catch (InvalidValueException e) {
            throw EvaluationException.at(this, e.getMessage());
        }
    }

    private Object ofJava(Environment environment, @Nullable Object given, int level) {
        Object value = JavaData.plain(requireNonNull(environment.caller()), given);
        if (!(value instanceof Iterable<?> entries)) {
            return inZone(environment, value);
        }
        JavaData.requireDepth(level);
        ListBuilder list = new ListBuilder();
        for (Object entry : entries) {
            environment.requireOpen();
            list.add(ofJava(environment, entry, level + 1), this);
        }
        return list.build();
    }

    /** What a text and a datetime with no zone mean in a formula. Any other value stays as it is. */
    private Object inZone(Environment environment, Object single) {
        if (single instanceof String text) {
            return text(environment, text);
        }
        return single instanceof LocalDateTime local
                ? Dates.at(local.toLocalDate(), local.toLocalTime(), environment.zone(), this)
                : single;
    }

    @Specialization(
            guards = {"!environment.isDirect()", "isForeign(value)"},
            limit = "3")
    Object foreign(
            Environment environment,
            Object value,
            @CachedLibrary("value") InteropLibrary interop,
            @Cached JavaObjectNode unwrap,
            @Cached(inline = false) ConditionProfile isDate,
            @Cached(inline = false) ConditionProfile isList) {
        try {
            // The commonest Java objects are spared the many questions that would tell what they are.
            Object java = unwrap.execute(environment.host(), value);
            if (isDate.profile(java instanceof LocalDate date && Import.isInRange(date))) {
                return requireNonNull(java);
            } else if (isList.profile(java instanceof AbstractCollection
                    && interop.hasArrayElements(value)
                    && interop.hasIterator(value))) {
                return lists().ofJavaList(environment, value, !(java instanceof ArrayList));
            }
            Object single = Import.single(value, interop, environment.host());
            if (single != null) {
                return inZone(environment, single);
            }
            // An array, such as a map's entry, need not have an iterator of its own.
            Object iterator = interop.hasIterator(value)
                    ? interop.getIterator(value)
                    : interop.hasArrayElements(value) ? HostData.iteratorOfArray(value) : null;
            return iterator == null ? value : lists().ofIterator(environment, iterator);
        } catch (InvalidValueException e) {
            throw EvaluationException.at(this, e.getMessage());
        } catch (InteropException e) {
            throw EvaluationException.at(this, "this value changed, or refused to be read");
        }
    }

    private ImportListNode lists() {
        if (lists == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            if (depth == Limits.NESTING) {
                throw EvaluationException.at(
                        this, "these lists are nested deeper than the limit of " + Limits.NESTING + " levels");
            }
            lists = insert(new ImportListNode(depth + 1));
        }
        return lists;
    }

    static boolean isPlain(String text) {
        return !text.isEmpty() && text.length() <= Limits.TEXT_LENGTH && !Temporals.mayBeIso(text);
    }

    static boolean isInRange(LocalDate date) {
        return Import.isInRange(date);
    }

    @Idempotent
    @TruffleBoundary
    static boolean hasOnlyMembers(Class<?> type) {
        return JavaData.hasOnlyMembers(type);
    }

    static boolean isExact(long value) {
        return Numbers.isExact(value);
    }

    static boolean isFinite(double value) {
        return Math.abs(value) <= Double.MAX_VALUE;
    }

    static boolean isForeign(Object value) {
        return !(value instanceof Integer
                || value instanceof Boolean
                || value instanceof String
                || value == Blank.BLANK
                || (value instanceof LocalDate date && isInRange(date))
                || (value instanceof Long whole && isExact(whole))
                || (value instanceof Double number && isFinite(number)));
    }

    @TruffleBoundary
    private Object dateOrText(String text, ZoneId zone) {
        Object temporal = Temporals.parseIso(text, zone);
        return temporal == null ? Texts.limited(text, this) : temporal;
    }
}
