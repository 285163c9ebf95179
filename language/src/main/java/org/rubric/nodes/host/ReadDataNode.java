package org.rubric.nodes.host;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rubric.check.DataReference;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.ListBuilder;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Suggestions;

/** A path through the data of a formula that has no design. Nothing is read until the node is reached. */
public final class ReadDataNode extends ExpressionNode {
    @Children
    private final StepNode[] steps;

    public ReadDataNode(DataReference path) {
        this.steps = IntStream.range(0, path.steps().size())
                .mapToObj(index -> new StepNode(path, index))
                .toArray(StepNode[]::new);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Environment environment = Environment.of(frame);
        Object value = Environment.data(frame);
        for (StepNode step : steps) {
            value = step.execute(environment, value);
        }
        return value;
    }

    /** One name and its index. Of a blank it gives a blank, and of a list the member of each entry. */
    private static final class StepNode extends Node {
        private final DataReference path;
        private final int index;
        private final int position;
        private final boolean optional;
        private final BranchProfile listSeen = BranchProfile.create();
        private final BranchProfile missingSeen = BranchProfile.create();

        @Child
        private ReadMemberNode read;

        @Child
        private ImportNode convert = ImportNodeGen.create(0);

        StepNode(DataReference path, int index) {
            this.path = path;
            this.index = index;
            this.position =
                    path.steps().get(index).index() instanceof Expr.Index.Sequence sequence ? sequence.number() : 0;
            this.optional = path.optional();
            this.read = ReadMemberNodeGen.create(path.steps().get(index).name());
        }

        Object execute(Environment environment, Object object) {
            if (!(object instanceof ListValue list)) {
                return member(environment, object);
            }
            listSeen.enter();
            ListBuilder members = new ListBuilder();
            for (int i = 0; i < list.size(); i++) {
                members.add(member(environment, list.get(i)), this);
                TruffleSafepoint.poll(this);
            }
            return members.build();
        }

        private Object member(Environment environment, Object object) {
            Object found = object instanceof TruffleObject ? read.execute(environment, object) : ReadMemberNode.MISSING;
            if (found == ReadMemberNode.MISSING) {
                missingSeen.enter();
                if (optional || object == Blank.BLANK) {
                    return Blank.BLANK;
                }
                throw missing(environment, object);
            }
            Object value = convert.execute(environment, found);
            if (position == 0) {
                return value;
            }
            return value instanceof ListValue list
                    ? (position <= list.size() ? list.get(position - 1) : Blank.BLANK)
                    : position == 1 ? value : Blank.BLANK;
        }

        @TruffleBoundary
        private EvaluationException missing(Environment environment, Object object) {
            String name = path.steps().get(index).name();
            String owner = index == 0
                    ? "the data"
                    : path.steps().stream().limit(index).map(Expr.Segment::name).collect(Collectors.joining("."));
            String message = owner + " has no " + name;
            if (!(object instanceof TruffleObject)) {
                return EvaluationException.at(
                        this, message + ", because it is " + Kind.of(object).phrase());
            }
            InteropLibrary interop = InteropLibrary.getUncached();
            if (!interop.hasHashEntries(object) && environment.host().isHostObject(object)) {
                Class<?> type = requireNonNullElse(environment.host().asHostObject(object), Blank.BLANK)
                        .getClass();
                if (!Modifier.isPublic(type.getModifiers()) && !Map.class.isAssignableFrom(type)) {
                    return EvaluationException.at(
                            this,
                            name + " cannot be read, because the " + (type.isRecord() ? "record " : "class ")
                                    + type.getName() + " is not public; declare it public");
                }
                return EvaluationException.at(
                        this,
                        message
                                + "; a rule reads a Java object's public components, getters and fields, and a map's entries, as far as the HostAccess allows");
            }
            return EvaluationException.at(this, Suggestions.withHint(message, name, HostData.keys(object)));
        }
    }
}
