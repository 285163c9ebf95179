package org.rubric.toolkit.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;

/** Carries data into the language as proxies, which need no access rights, and results back out. */
final class GuestValues {
    private GuestValues() {}

    static @Nullable Object toGuest(@Nullable Object data) {
        if (data instanceof Map<?, ?> members) {
            Map<String, Object> converted = new LinkedHashMap<>();
            members.forEach((name, value) -> converted.put(name.toString(), toGuest(value)));
            return ProxyObject.fromMap(converted);
        }
        return data instanceof List<?> elements
                ? ProxyArray.fromArray(
                        elements.stream().map(GuestValues::toGuest).toArray())
                : data;
    }

    static Object fromGuest(Value value) {
        if (value.isNull()) {
            return Blank.BLANK;
        } else if (value.isBoolean()) {
            return value.asBoolean();
        } else if (value.isNumber()) {
            return Numbers.of(value.asDouble());
        } else if (value.isString()) {
            return value.asString();
        } else if (value.hasArrayElements()) {
            return new ListValue(
                    elements(value).stream().map(GuestValues::fromGuest).toArray());
        } else if (value.isProxyObject()) {
            Map<String, Object> members = new LinkedHashMap<>();
            value.getMemberKeys().forEach(name -> members.put(name, fromGuest(value.getMember(name))));
            return members;
        }
        return value.toString();
    }

    static String type(Value value) {
        return value.isProxyObject()
                ? Kind.UNKNOWN.word()
                : value.getMetaObject().getMetaSimpleName();
    }

    static List<Value> elements(Value array) {
        return IntStream.range(0, (int) array.getArraySize())
                .mapToObj(array::getArrayElement)
                .toList();
    }
}
