package org.rubric;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.host.Import;
import org.rubric.read.Json;
import org.rubric.syntax.Limits;

/** The arguments of an {@link Operation}, copied out of the host as texts, values, lists and maps. */
final class HostArguments {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private final TruffleLanguage.Env host;
    private final Object[] arguments;

    HostArguments(TruffleLanguage.Env host, Object[] arguments) {
        this.host = host;
        this.arguments = arguments;
    }

    int count() {
        return arguments.length;
    }

    /** A Java object that the launcher hands over as it is. */
    <T> T java(int index, Class<T> type) {
        Object object = host.isHostObject(arguments[index]) ? host.asHostObject(arguments[index]) : null;
        if (!type.isInstance(object)) {
            throw wrong(index, "a " + type.getSimpleName());
        }
        return type.cast(object);
    }

    Object data(int index) {
        try {
            return copy(arguments[index], 0);
        } catch (InteropException e) {
            throw wrong(index, "readable, with texts as its keys");
        }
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

    private Object copy(Object value, int depth) throws InteropException {
        Object single = Import.single(value, INTEROP, host);
        if (single != null) {
            return single;
        } else if (depth > Limits.NESTING) {
            throw new InvalidValueException(
                    "this data is nested deeper than the limit of " + Limits.NESTING + " levels");
        } else if (INTEROP.hasIterator(value)) {
            List<Object> list = new ArrayList<>();
            for (Object element : elements(INTEROP.getIterator(value))) {
                list.add(copy(element, depth + 1));
            }
            return list;
        }
        boolean hash = INTEROP.hasHashEntries(value);
        if (!hash && host.isHostObject(value)) {
            throw new InvalidValueException(
                    "a Java object here must be a value, or a List or Map that the HostAccess allows");
        }
        Map<String, Object> map = new LinkedHashMap<>();
        for (Object key :
                elements(hash ? INTEROP.getHashKeysIterator(value) : INTEROP.getIterator(INTEROP.getMembers(value)))) {
            String name = INTEROP.asString(key);
            map.put(name, copy(hash ? INTEROP.readHashValue(value, key) : INTEROP.readMember(value, name), depth + 1));
        }
        return map;
    }

    private static List<Object> elements(Object iterator) throws InteropException {
        List<Object> elements = new ArrayList<>();
        while (INTEROP.hasIteratorNextElement(iterator)) {
            elements.add(INTEROP.getIteratorNextElement(iterator));
        }
        return elements;
    }

    private static InvalidValueException wrong(int index, String wanted) {
        return new InvalidValueException("argument " + (index + 1) + " must be " + wanted);
    }
}
