package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Arithmetic;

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
}
