package org.rubric.nodes.host;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.DataReference;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.ListBuilder;
import org.rubric.nodes.RubricTypesGen;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Suggestions;

/** A path through the data of a formula that has no design. Nothing is read until the node is reached. */
public final class ReadDataNode extends ExpressionNode {
    @Children
    private final StepNode[] earlier;

    @Child
    private StepNode last;

    @Child
    private @Nullable AddInPlaceNode adder;

    private final BranchProfile notAdded = BranchProfile.create();

    /** A sum, and how many numbers a list has added to it. */
    @CompilerDirectives.ValueType
    public record Total(double sum, int count) {}

    public ReadDataNode(DataReference path) {
        int count = path.steps().size();
        this.earlier = IntStream.range(0, count - 1)
                .mapToObj(index -> new StepNode(path, index))
                .toArray(StepNode[]::new);
        this.last = new StepNode(path, count - 1);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Environment environment = Environment.of(frame);
        return last.value(environment, last.find(environment, owner(frame)));
    }

    /** A host's number goes to its operator without being boxed again. */
    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        Environment environment = Environment.of(frame);
        Object found = last.find(environment, owner(frame));
        return found instanceof Double number && last.position == 0 && ImportNode.isFinite(number)
                ? number
                : RubricTypesGen.expectDouble(last.value(environment, found));
    }

    @Override
    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        Environment environment = Environment.of(frame);
        Object found = last.find(environment, owner(frame));
        return found instanceof Integer small && last.position == 0
                ? small
                : RubricTypesGen.expectLong(last.value(environment, found));
    }

    /** The value, or else a {@link Total} if it is a list whose numbers could be added to a sum as they were read. */
    public Object executeAdding(VirtualFrame frame, double sum) {
        Environment environment = Environment.of(frame);
        Object found = last.find(environment, owner(frame));
        if (last.position == 0) {
            if (adder == null) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                adder = insert(AddInPlaceNodeGen.create());
            }
            environment.requireOpen();
            Total total = adder.execute(found, sum);
            if (total != null) {
                return total;
            }
        }
        notAdded.enter();
        return last.value(environment, found);
    }

    /** What the last step reads from. */
    @ExplodeLoop
    private Object owner(VirtualFrame frame) {
        Environment environment = Environment.of(frame);
        Object value = Environment.data(frame);
        for (StepNode step : earlier) {
            value = step.value(environment, step.find(environment, value));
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

        /** The member as the host has it. Of a list it gives the finished list of the members. */
        Object find(Environment environment, Object object) {
            if (!(object instanceof ListValue list)) {
                return member(environment, object);
            }
            listSeen.enter();
            ListBuilder members = new ListBuilder();
            for (int i = 0; i < list.size(); i++) {
                members.add(value(environment, member(environment, list.get(i))), this);
                TruffleSafepoint.poll(this);
            }
            return members.build();
        }

        private Object member(Environment environment, Object object) {
            Object found = read.execute(environment, object);
            if (found != ReadMemberNode.MISSING) {
                return found;
            }
            missingSeen.enter();
            if (optional || object == Blank.BLANK) {
                return Blank.BLANK;
            }
            throw missing(environment, object);
        }

        /** The language's value for what was found. */
        Object value(Environment environment, Object found) {
            if (found instanceof ListValue) {
                listSeen.enter();
                return found;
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
            if (!ReadMemberNode.isObject(object)) {
                return EvaluationException.at(
                        this, message + ", because it is " + Kind.of(object).phrase());
            }
            List<String> keys = HostData.keys(environment, object);
            if (keys != null) {
                String signed = keys.stream()
                        .filter(key -> key.equals("$" + name) || key.equals("@" + name))
                        .findFirst()
                        .orElse(null);
                return EvaluationException.at(
                        this,
                        signed == null
                                ? Suggestions.withHint(message, name, keys)
                                : message + "; in the data, write the key " + signed + " as " + name + ", with no "
                                        + signed.charAt(0));
            }
            Class<?> type = HostData.javaClass(environment, object);
            if (!Modifier.isPublic(type.getModifiers()) && !Map.class.isAssignableFrom(type)) {
                return EvaluationException.at(this, JavaMember.notPublic(type, name));
            }
            return EvaluationException.at(
                    this,
                    message
                            + "; a rule reads a Java object's public components, getters and fields, and a map's entries"
                            + (environment.isDirect() ? "" : ", as far as the HostAccess allows"));
        }
    }
}
