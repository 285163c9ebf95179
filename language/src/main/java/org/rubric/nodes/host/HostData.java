package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.JavaCaller;
import org.rubric.syntax.Limits;

/** Copies a host's data out as texts, values, lists and maps. */
public final class HostData {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private HostData() {}

    /** The copy. What cannot be copied throws {@link InvalidValueException}. */
    public static Object copy(Object value, TruffleLanguage.Env host) {
        try {
            return copy(value, host, 0);
        } catch (InteropException e) {
            throw new InvalidValueException(
                    "this data cannot be read: it must be values, lists, and objects with texts as their keys");
        }
    }

    /** The same for the data of a call, which may be direct.  */
    public static Object copy(Object value, Environment environment) {
        return environment.isDirect() ? JavaData.copy(environment, value, 0) : copy(value, environment.host());
    }

    private static Object copy(Object value, TruffleLanguage.Env host, int depth) throws InteropException {
        Object single = Import.single(value, INTEROP, host);
        if (single != null) {
            return single;
        } else if (depth > Limits.NESTING) {
            throw new InvalidValueException(
                    "this data is nested deeper than the limit of " + Limits.NESTING + " levels");
        } else if (INTEROP.hasIterator(value) || INTEROP.hasArrayElements(value)) {
            List<Object> list = new ArrayList<>();
            for (Object element :
                    elements(INTEROP.hasIterator(value) ? INTEROP.getIterator(value) : iteratorOfArray(value))) {
                list.add(copy(element, host, depth + 1));
            }
            return list;
        }
        boolean hash = INTEROP.hasHashEntries(value);
        if (!hash && host.isHostObject(value)) {
            throw new InvalidValueException(
                    "a Java object here must be a value, or a List or Map that the HostAccess allows");
        }
        Map<String, Object> map = new LinkedHashMap<>();
        for (Object key : rawKeys(value)) {
            String name = INTEROP.asString(key);
            map.put(
                    name,
                    copy(hash ? INTEROP.readHashValue(value, key) : INTEROP.readMember(value, name), host, depth + 1));
        }
        return map;
    }

    @TruffleBoundary
    static Object iteratorOfArray(Object array) throws InteropException {
        List<Object> elements = new ArrayList<>();
        for (long i = 0; i < INTEROP.getArraySize(array); i++) {
            elements.add(INTEROP.readArrayElement(array, i));
        }
        return INTEROP.getIterator(Export.data(elements));
    }

    /** The keys of a map or the members of an object, as far as they are texts. Null for a Java object that is not read as a map. */
    static @Nullable List<String> keys(Environment environment, Object object) {
        JavaCaller caller = environment.caller();
        if (caller != null) {
            return JavaData.keys(caller, object);
        }
        return !INTEROP.hasHashEntries(object)
                        && !INTEROP.isNull(object)
                        && environment.host().isHostObject(object)
                ? null
                : keys(object);
    }

    /** The class of an object that has no {@link #keys}. */
    static Class<?> javaClass(Environment environment, Object object) {
        return (environment.isDirect() ? object : environment.host().asHostObject(object)).getClass();
    }

    /** One that cannot list its keys has none. */
    private static List<String> keys(Object object) {
        try {
            List<String> keys = new ArrayList<>();
            for (Object key : rawKeys(object)) {
                if (INTEROP.isString(key)) {
                    keys.add(INTEROP.asString(key));
                }
            }
            return keys;
        } catch (InteropException unlistable) {
            return List.of();
        }
    }

    private static List<Object> rawKeys(Object object) throws InteropException {
        return elements(
                INTEROP.hasHashEntries(object)
                        ? INTEROP.getHashKeysIterator(object)
                        : INTEROP.getIterator(INTEROP.getMembers(object)));
    }

    private static List<Object> elements(Object iterator) throws InteropException {
        List<Object> elements = new ArrayList<>();
        while (INTEROP.hasIteratorNextElement(iterator)) {
            elements.add(INTEROP.getIteratorNextElement(iterator));
        }
        return elements;
    }
}
