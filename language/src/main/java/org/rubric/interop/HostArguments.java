package org.rubric.interop;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.TruffleLanguage;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.host.HostData;
import org.rubric.read.Json;

/** The arguments of an {@link Operation}, copied out of the host as texts, values, lists and maps. */
public final class HostArguments {

    private final TruffleLanguage.Env host;
    private final Object[] arguments;

    HostArguments(TruffleLanguage.Env host, Object[] arguments) {
        this.host = host;
        this.arguments = arguments;
    }

    int count() {
        return arguments.length;
    }

    /** A Java object that the toolkit hands over as it is. */
    public <T> T java(int index, Class<T> type) {
        Object object = host.isHostObject(arguments[index]) ? host.asHostObject(arguments[index]) : null;
        if (!type.isInstance(object)) {
            throw wrong(index, "a " + type.getSimpleName());
        }
        return type.cast(object);
    }

    Object asGiven(int index) {
        return arguments[index];
    }

    Object data(int index) {
        return HostData.copy(arguments[index], host);
    }

    String text(int index) {
        if (data(index) instanceof String text) {
            return text;
        }
        throw wrong(index, "a text");
    }

    /** An object with members, or the JSON text of one. */
    Map<String, Object> map(int index) {
        Object data = data(index);
        if (!((data instanceof String json ? Json.parse(json) : data) instanceof Map<?, ?> members)) {
            throw wrong(index, "a map, an object with members, or the JSON text of one");
        }
        Map<String, Object> map = new LinkedHashMap<>();
        members.forEach((name, value) -> map.put(name.toString(), requireNonNullElse(value, Blank.BLANK)));
        return map;
    }

    private static InvalidValueException wrong(int index, String wanted) {
        return new InvalidValueException("argument " + (index + 1) + " must be " + wanted);
    }
}
