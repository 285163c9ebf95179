package org.rubric.build;

import com.oracle.truffle.api.frame.FrameDescriptor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rubric.check.DataReference;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.SignalField;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.ReadOnceNode;
import org.rubric.nodes.host.ReadDataNode;
import org.rubric.nodes.signal.MemberSearch;
import org.rubric.nodes.signal.ReadAheadNode;
import org.rubric.nodes.signal.ReadFieldNodeGen;

/**
 * Builds the nodes by which an expression reads a host's data. A path that is named more than once is read once,
 * because a read costs more than most operators.
 */
public final class HostReads implements ReferenceBuilder {
    private final Map<Object, Integer> slots = new HashMap<>();
    private final FrameDescriptor.Builder frame = FrameDescriptor.newBuilder();
    private final List<SignalField> passed;
    private final Map<Object, MemberSearch> searches = new HashMap<>();

    /** For a root with several expressions. No read is shared. */
    public HostReads() {
        this.passed = List.of();
    }

    public HostReads(Term expression) {
        this(expression, List.of());
    }

    /** For a signal whose caller passes the texts of some fields, after the environment and the event. */
    public HostReads(Term expression, List<SignalField> passed) {
        this.passed = passed;
        Set<Object> seen = new HashSet<>();
        expression.visit(part -> place(part)
                .filter(place -> !seen.add(place))
                .ifPresent(place -> slots.computeIfAbsent(place, any -> ReadOnceNode.addSlots(frame))));
    }

    /** The frame that the reads need. Ask when all are built. */
    public FrameDescriptor frame() {
        return frame.build();
    }

    @Override
    public ExpressionNode build(Term.Reference reference) {
        return shared(reference, new ReadDataNode((DataReference) reference));
    }

    ExpressionNode field(SignalTerm.Read read) {
        ExpressionNode node = ReadFieldNodeGen.create(read.field(), read.key(), read.absent());
        int position = passed.indexOf(read.field());
        return position < 0 ? shared(read, node) : new ReadAheadNode(node, Environment.ARGUMENTS + position);
    }

    /** A search through a set that has room for some more texts. */
    MemberSearch searchThrough(Term set, List<Object> texts) {
        return place(set)
                .map(place -> searches.compute(
                        place,
                        (same, search) ->
                                search != null && search.hasRoomFor(texts) ? search : new MemberSearch(frame)))
                .orElseGet(() -> new MemberSearch(frame));
    }

    private ExpressionNode shared(Term term, ExpressionNode read) {
        return place(term)
                .map(slots::get)
                .<ExpressionNode>map(slot -> new ReadOnceNode(read, slot))
                .orElse(read);
    }

    /** What a term reads, as a key that is equal for two terms that read the same value. */
    private static Optional<Object> place(Term term) {
        if (term instanceof DataReference path) {
            return Optional.of(List.of(
                    path.optional(),
                    path.steps().stream()
                            .map(step -> List.of(step.name(), Optional.ofNullable(step.index())))
                            .toList()));
        }
        return term instanceof SignalTerm.Read read
                ? Optional.of(List.of(read.field(), read.key(), read.absent()))
                : Optional.empty();
    }
}
