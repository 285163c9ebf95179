package org.rubric.nodes.host;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.nodes.Environment;
import org.rubric.nodes.JavaCaller;

/**
 * How the objects of one Java class give one member. A handle is only ever to a record's component, a getter or a field, so
 * a path cannot make an object act.
 *
 * @param method the name of the component or getter, if the class has one
 * @param isField whether the class has a public field of the member's name
 * @param handle null if there is neither, or if no public class declares it
 */
record JavaMember(
        Way way,
        @Nullable String method,
        boolean isField,
        @Nullable MethodHandle handle) {
    private static final MethodType GETTER = MethodType.methodType(Object.class, Object.class);

    private static final ClassValue<Map<String, JavaMember>> KNOWN = new ClassValue<>() {
        @Override
        protected Map<String, JavaMember> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    enum Way {
        MAP_ENTRY,
        HANDLE,
        POLYGLOT
    }

    static JavaMember find(Class<?> type, String name) {
        return KNOWN.get(type).computeIfAbsent(name, absent -> of(type, name));
    }

    static String notPublic(Class<?> type, String name) {
        return name + " cannot be read, because the " + (type.isRecord() ? "record " : "class ") + type.getName()
                + " is not public; declare it public";
    }

    private static JavaMember of(Class<?> type, String name) {
        Method method = method(type, name);
        Field field = Stream.of(type.getFields())
                .filter(each -> each.getName().equals(name) && !Modifier.isStatic(each.getModifiers()))
                .findFirst()
                .orElse(null);
        Way way = JavaCaller.needsPolyglot(type)
                ? Way.POLYGLOT
                : Map.class.isAssignableFrom(type) ? Way.MAP_ENTRY : Way.HANDLE;
        return new JavaMember(
                way,
                method == null ? null : method.getName(),
                field != null,
                method == null && field == null ? null : handle(type, method, field));
    }

    private static @Nullable Method method(Class<?> type, String name) {
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                if (component.getName().equals(name)) {
                    return component.getAccessor();
                }
            }
        }
        String property = name.isEmpty() ? "" : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        if (property.isEmpty() || !Character.isUpperCase(property.charAt(0))) {
            return null;
        }
        return Stream.of(type.getMethods())
                .filter(method -> method.getParameterCount() == 0
                        && !Modifier.isStatic(method.getModifiers())
                        && method.getDeclaringClass() != Object.class
                        && method.getReturnType() != void.class)
                .filter(method -> method.getName().equals("get" + property)
                        || (method.getName().equals("is" + property)
                                && (method.getReturnType() == boolean.class
                                        || method.getReturnType() == Boolean.class)))
                .min(Comparator.comparing(Method::getName))
                .orElse(null);
    }

    /** A class that is not public may still inherit the member from a public class or interface. */
    private static @Nullable MethodHandle handle(Class<?> type, @Nullable Method method, @Nullable Field field) {
        try {
            MethodHandles.Lookup lookup = MethodHandles.publicLookup();
            return (method != null
                            ? lookup.findVirtual(
                                    type,
                                    method.getName(),
                                    MethodType.methodType(
                                            type.getMethod(method.getName()).getReturnType()))
                            : lookup.findGetter(type, requireNonNull(field).getName(), field.getType()))
                    .asType(GETTER);
        } catch (ReflectiveOperationException notHere) {
            return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                    .flatMap(parent -> Stream.ofNullable(handle(parent, method, field)))
                    .findFirst()
                    .orElse(null);
        }
    }

    /** The member of a plain Java object: a blank if it is null, and {@link ReadMemberNode#MISSING} if there is none. */
    Object read(Environment environment, Object object, String name) {
        if (way == Way.MAP_ENTRY) {
            return entry((Map<?, ?>) object, name);
        } else if (way == Way.POLYGLOT) {
            return throughPolyglot(environment, object, name);
        }
        // The language's own values have no members, although a LocalDate has getters.
        Object value =
                handle == null || !ReadMemberNode.isObject(object) ? ReadMemberNode.MISSING : call(handle, object);
        return value == null ? Blank.BLANK : value;
    }

    @TruffleBoundary
    private static Object entry(Map<?, ?> map, String name) {
        Object value = map.get(name);
        return value != null ? value : map.containsKey(name) ? Blank.BLANK : ReadMemberNode.MISSING;
    }

    @TruffleBoundary
    private static Object throughPolyglot(Environment environment, Object object, String name) {
        return requireNonNull(environment.caller()).member(object, name, ReadMemberNode.MISSING);
    }

    /** Graal inlines a constant handle after partial evaluation, so the host's code is never partially evaluated. */
    @TruffleBoundary(allowInlining = true)
    private static @Nullable Object call(MethodHandle getter, Object object) {
        try {
            return (Object) getter.invokeExact(object);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable checked) {
            throw new UndeclaredThrowableException(checked);
        }
    }
}
