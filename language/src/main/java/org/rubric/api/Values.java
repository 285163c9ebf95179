package org.rubric.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Copies polyglot values into plain Java ones, which outlive their context. */
final class Values {
    private Values() {}

    static @Nullable Object toJava(Value value) {
        if (value.isNull()) {
            return null;
        } else if (value.isBoolean()) {
            return value.asBoolean();
        } else if (value.isNumber()) {
            return value.as(Number.class);
        } else if (value.isString()) {
            return value.asString();
        } else if (value.isHostObject()) {
            return value.asHostObject();
        } else if (value.isProxyObject()) {
            return value.asProxyObject();
        } else if (value.isInstant()) {
            return value.asInstant();
        } else if (value.isDate()) {
            return value.asDate();
        } else if (value.isTime()) {
            return value.asTime();
        } else if (value.isDuration()) {
            return value.asDuration();
        }
        return value.hasArrayElements() ? Values.<@Nullable Object>list(value, Values::toJava) : map(value);
    }

    static <T extends @Nullable Object> List<T> list(Value array, Function<Value, T> converter) {
        List<T> list = new ArrayList<>();
        for (long i = 0; i < array.getArraySize(); i++) {
            list.add(converter.apply(array.getArrayElement(i)));
        }
        return Collections.unmodifiableList(list);
    }

    /** The members that are not blank. */
    static Map<String, Object> map(Value object) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (String name : object.getMemberKeys()) {
            Object value = toJava(object.getMember(name));
            if (value != null) {
                map.put(name, value);
            }
        }
        return Collections.unmodifiableMap(map);
    }

    static Map<String, String> texts(Value object) {
        Map<String, String> texts = new LinkedHashMap<>();
        object.getMemberKeys()
                .forEach(name -> texts.put(name, object.getMember(name).asString()));
        return Collections.unmodifiableMap(texts);
    }

    static Value member(Value object, String name) {
        try {
            return object.getMember(name);
        } catch (PolyglotException e) {
            throw RuleException.of(e);
        }
    }

    static Value invoke(Value object, String operation, @Nullable Object... arguments) {
        try {
            return object.invokeMember(operation, arguments);
        } catch (PolyglotException e) {
            throw RuleException.of(e);
        }
    }
}
