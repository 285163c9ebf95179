package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.rubric.model.value.Blank;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;

/** Reads a member whatever the letter case of its key. It remembers the spellings that it has found, and searches only for others. */
public final class ReadKeyNode extends Node {
    private static final int MOST_SPELLINGS = 4;

    /** For a Java class, the names by which it might give a member. */
    private static final ClassValue<List<String>> JAVA_NAMES = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
                    .map(Member::getName)
                    .flatMap(name -> Stream.of(name, name.replaceFirst("^(get|is)(?=.)", "")))
                    .distinct()
                    .toList();
        }
    };

    private final String lowered;

    @Children
    private ReadMemberNode[] spellings = {};

    @Child
    private InteropLibrary nulls = InteropLibrary.getFactory().createDispatched(3);

    /** Readers for the spellings past those that are compiled in. */
    private final Map<String, ReadMemberNode> others = new ConcurrentHashMap<>();

    private final BranchProfile searched = BranchProfile.create();

    public ReadKeyNode(String lowered) {
        this.lowered = lowered;
    }

    /** The member as the host has it, or a blank if it is null or missing. */
    @ExplodeLoop
    public Object execute(Environment environment, Object object) {
        if (object == Blank.BLANK) {
            return Blank.BLANK;
        }
        for (ReadMemberNode spelling : spellings) {
            Object found = spelling.execute(environment, object);
            if (found != ReadMemberNode.MISSING) {
                return !environment.isDirect() && nulls.isNull(found) ? Blank.BLANK : found;
            }
        }
        searched.enter();
        return search(environment, object);
    }

    @TruffleBoundary
    private Object search(Environment environment, Object object) {
        if (!ReadMemberNode.isObject(object)) {
            return Blank.BLANK;
        }
        List<String> keys = HostData.keys(environment, object);
        Class<?> type = keys == null ? HostData.javaClass(environment, object) : Object.class;
        if (Map.class.isAssignableFrom(type)) {
            throw EvaluationException.at(
                    this, "this event is a Map, which the context's HostAccess does not allow to be read");
        }
        for (String key : keys == null ? JAVA_NAMES.get(type) : keys) {
            if (key.length() <= lowered.length() && key.toLowerCase(Locale.ROOT).equals(lowered)) {
                Object found = reader(key).execute(environment, object);
                if (found != ReadMemberNode.MISSING) {
                    return !environment.isDirect()
                                    && InteropLibrary.getUncached().isNull(found)
                            ? Blank.BLANK
                            : found;
                } else if (type.isRecord() && !Modifier.isPublic(type.getModifiers())) {
                    throw EvaluationException.at(this, JavaMember.notPublic(type, key));
                }
            }
        }
        return Blank.BLANK;
    }

    private ReadMemberNode reader(String key) {
        ReadMemberNode known = others.get(key);
        return known != null ? known : atomic(() -> others.computeIfAbsent(key, this::learn));
    }

    private ReadMemberNode learn(String key) {
        ReadMemberNode reader = ReadMemberNodeGen.create(key);
        if (spellings.length < MOST_SPELLINGS) {
            ReadMemberNode[] more = Arrays.copyOf(spellings, spellings.length + 1);
            more[spellings.length] = reader;
            insert(more);
            java.lang.invoke.VarHandle.storeStoreFence();
            spellings = more;
            reportReplace(this, this, "a new spelling of a key");
        }
        return insert(reader);
    }
}
