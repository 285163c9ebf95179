package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.nodes.Environment;

/**
 * Reads one member of a map, a Java object or any interop object, and caches the shapes that it meets. The data of a direct
 * call is read as it is, and all other data through interop.
 */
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

    @Specialization(guards = "isHashMap(map)")
    Object ofHashMap(Environment environment, Object map, @Cached InlinedBranchProfile noValue) {
        HashMap<?, ?> exact = CompilerDirectives.castExact(map, HashMap.class);
        Object value = get(exact, name);
        if (value != null) {
            return value;
        }
        noValue.enter(this);
        return nullOrMissing(exact, name);
    }

    @Specialization(
            guards = {"environment.isDirect()", "!isHashMap(object)", "object.getClass() == type"},
            limit = "3")
    Object ofJavaClass(
            Environment environment,
            Object object,
            @Cached("object.getClass()") Class<?> type,
            @Cached("memberOf(type)") JavaMember member) {
        Object exact = CompilerDirectives.castExact(object, type);
        return member.read(environment, exact, name);
    }

    @Specialization(
            guards = {"environment.isDirect()", "!isHashMap(object)"},
            replaces = "ofJavaClass")
    @TruffleBoundary
    Object ofAnyJavaClass(Environment environment, Object object) {
        return memberOf(object.getClass()).read(environment, object, name);
    }

    /** A number, a text, a date or the like. */
    @Specialization(guards = {"!environment.isDirect()", "!isObject(value)"})
    static Object ofValue(Environment environment, Object value) {
        return MISSING;
    }

    @Specialization(
            guards = {"!environment.isDirect()", "isObject(map)", "interop.hasHashEntries(map)"},
            limit = "3")
    Object entry(Environment environment, Object map, @CachedLibrary("map") InteropLibrary interop) {
        try {
            return interop.readHashValueOrDefault(map, name, MISSING);
        } catch (UnsupportedMessageException e) {
            return MISSING;
        }
    }

    @Specialization(
            guards = {"!environment.isDirect()", "isObject(object)", "!interop.hasHashEntries(object)"},
            limit = "3")
    Object member(
            Environment environment,
            Object object,
            @CachedLibrary("object") InteropLibrary interop,
            @Cached JavaObjectNode unwrap,
            @Cached("create(name)") MemberCacheNode members) {
        try {
            Object java = unwrap.execute(environment.host(), object);
            if (java == null) {
                return interop.isMemberReadable(object, name) ? interop.readMember(object, name) : MISSING;
            }
            // Interop does the reading, so the host's access policy holds.
            JavaMember member = members.execute(java.getClass());
            return member.method() != null
                    ? interop.invokeMember(object, member.method())
                    : member.isField() ? interop.readMember(object, name) : MISSING;
        } catch (InteropException e) {
            return MISSING;
        }
    }

    /** Whether a value can have members, as opposed to being a number, a text, a date or the like. */
    static boolean isObject(Object value) {
        return Kind.of(value) == Kind.UNKNOWN;
    }

    /** The commonest kind of data. With its exact class known, the look-up is no virtual call. */
    static boolean isHashMap(Object object) {
        return object.getClass() == HashMap.class;
    }

    @TruffleBoundary(allowInlining = true)
    private static @Nullable Object get(Map<?, ?> map, String name) {
        return map.get(name);
    }

    @TruffleBoundary
    private static Object nullOrMissing(Map<?, ?> map, String name) {
        return map.containsKey(name) ? Blank.BLANK : MISSING;
    }

    final JavaMember memberOf(Class<?> type) {
        return JavaMember.find(type, name);
    }

    /** Finds how a class gives the member, and caches that for a few classes. */
    @GenerateInline(false)
    abstract static class MemberCacheNode extends Node {
        private final String name;

        MemberCacheNode(String name) {
            this.name = name;
        }

        abstract JavaMember execute(Class<?> type);

        @Specialization(guards = "type == knownType", limit = "3")
        static JavaMember cached(
                Class<?> type, @Cached("type") Class<?> knownType, @Cached("any(type)") JavaMember member) {
            return member;
        }

        @Specialization(replaces = "cached")
        @TruffleBoundary
        JavaMember any(Class<?> type) {
            return JavaMember.find(type, name);
        }
    }
}
