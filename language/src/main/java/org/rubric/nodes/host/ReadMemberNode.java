package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.nodes.Node;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.nodes.Environment;

/** Reads one member of a map, a Java object or any interop object, and caches the shapes that it meets. */
@GenerateInline(false)
abstract class ReadMemberNode extends Node {
    /** What a member that does not exist gives. */
    static final Object MISSING = new Fields(Map.of());

    final String name;

    ReadMemberNode(String name) {
        // A map whose keys are literals, or come from a parser that interns them, then finds it with no comparison.
        this.name = name.intern();
    }

    abstract Object execute(Environment environment, Object object);

    @Specialization(guards = "interop.hasHashEntries(map)", limit = "3")
    Object entry(Environment environment, Object map, @CachedLibrary("map") InteropLibrary interop) {
        try {
            return interop.readHashValueOrDefault(map, name, MISSING);
        } catch (UnsupportedMessageException e) {
            return MISSING;
        }
    }

    @Specialization(guards = "!interop.hasHashEntries(object)", limit = "3")
    Object member(
            Environment environment,
            Object object,
            @CachedLibrary("object") InteropLibrary interop,
            @Cached JavaObjectNode unwrap,
            @Cached("create(name)") AccessorNode accessors) {
        try {
            Object java = unwrap.execute(environment.host(), object);
            if (java == null) {
                return interop.isMemberReadable(object, name) ? interop.readMember(object, name) : MISSING;
            }
            // Interop does the reading, so the host's access policy holds.
            Accessor accessor = accessors.execute(java.getClass());
            return accessor.method() != null
                    ? interop.invokeMember(object, accessor.method())
                    : accessor.isField() ? interop.readMember(object, name) : MISSING;
        } catch (InteropException e) {
            return MISSING;
        }
    }

    /** How a Java class gives a member: by a record's component or a getter, by a field, or not at all. */
    record Accessor(@Nullable String method, boolean isField) {}

    /** Finds the accessor for a class. No other method is ever chosen, so a path cannot make an object act. */
    @GenerateInline(false)
    abstract static class AccessorNode extends Node {
        private final String name;
        private final ClassValue<Accessor> known = new ClassValue<>() {
            @Override
            protected Accessor computeValue(Class<?> type) {
                return search(type);
            }
        };

        AccessorNode(String name) {
            this.name = name;
        }

        abstract Accessor execute(Class<?> type);

        @Specialization(guards = "type == knownType", limit = "3")
        static Accessor cached(
                Class<?> type, @Cached("type") Class<?> knownType, @Cached("any(type)") Accessor accessor) {
            return accessor;
        }

        @Specialization(replaces = "cached")
        @TruffleBoundary
        Accessor any(Class<?> type) {
            return known.get(type);
        }

        private Accessor search(Class<?> type) {
            if (type.isRecord()
                    && Stream.of(type.getRecordComponents())
                            .anyMatch(component -> component.getName().equals(name))) {
                return new Accessor(name, false);
            }
            String property = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
            boolean startsWord = Character.isUpperCase(property.charAt(0));
            String getter = Stream.of(type.getMethods())
                    .filter(method -> startsWord
                            && method.getParameterCount() == 0
                            && !Modifier.isStatic(method.getModifiers())
                            && method.getDeclaringClass() != Object.class
                            && method.getReturnType() != void.class)
                    .filter(method -> method.getName().equals("get" + property)
                            || (method.getName().equals("is" + property)
                                    && (method.getReturnType() == boolean.class
                                            || method.getReturnType() == Boolean.class)))
                    .map(method -> method.getName())
                    .sorted()
                    .findFirst()
                    .orElse(null);
            return new Accessor(
                    getter,
                    Stream.of(type.getFields())
                            .anyMatch(
                                    field -> field.getName().equals(name) && !Modifier.isStatic(field.getModifiers())));
        }
    }
}
