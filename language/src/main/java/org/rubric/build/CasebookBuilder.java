package org.rubric.build;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CountReference;
import org.rubric.check.study.OwnerReference;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Move;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.UnitList;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.casebook.LeafNode;
import org.rubric.nodes.casebook.PlaceNode;
import org.rubric.nodes.casebook.PlacesNode;
import org.rubric.nodes.casebook.References;
import org.rubric.nodes.casebook.RememberedByValueNode;
import org.rubric.nodes.casebook.RememberedNode;

/** Builds the nodes by which one rule reads a casebook, and lays out the frame that holds the rule's current instances. */
public final class CasebookBuilder implements ReferenceBuilder {
    private final CheckedRule rule;
    private final Map<String, Map<String, CallTarget>> conversions;
    private final FrameDescriptor.Builder frame = FrameDescriptor.newBuilder();

    /** Slot 0 holds the instance that the rule is on, and each later slot holds the instance of one of its loops. */
    public CasebookBuilder(CheckedRule rule, Map<String, Map<String, CallTarget>> conversions) {
        this.rule = rule;
        this.conversions = conversions;
        frame.addSlots(rule.loops().size() + 1, FrameSlotKind.Object);
    }

    public FrameDescriptor.Builder frame() {
        return frame;
    }

    @Override
    public ExpressionNode build(Term.Reference reference) {
        if (reference instanceof CasebookReference read) {
            return read.route().isList() ? new References.Many(places(read.route()), leaf(read)) : one(read);
        } else if (reference instanceof CountReference count) {
            return new References.Count(places(count.route()));
        }
        OwnerReference field = (OwnerReference) reference;
        return field.isStatus() && rule.rule().followsStatus()
                ? new References.Status()
                : new References.OfOwner(field.owner(), field.field());
    }

    private ExpressionNode one(CasebookReference read) {
        Route route = read.route();
        LeafNode leaf = leaf(read);
        return leaf instanceof LeafNode.Entered
                        && !route.steps().isEmpty()
                        && route.last().spread() == Route.Spread.EACH
                ? new References.OfCurrentGroup(
                        slotOfLoop(route), requireNonNull(read.item()).slot())
                : new References.Single(place(route), leaf);
    }

    private int slotOfLoop(Route route) {
        return rule.loops().indexOf(route) + 1;
    }

    /** The node for a route that leads to one instance. */
    public PlaceNode place(Route route) {
        if (route.steps().isEmpty()) {
            return new PlaceNode.Current(
                    0, rule.anchor().level().depth() - route.start().depth());
        } else if (route.last().spread() == Route.Spread.EACH) {
            return new PlaceNode.Current(slotOfLoop(route), 0);
        } else if (route.last().move() instanceof Move.Child child
                && child.child().slot() >= 0) {
            return new PlaceNode.InSlot(place(route.parent()), child.child().slot(), child.sequence());
        }
        return route.last().move() instanceof Move.PreviousEvent previous
                ? new PlaceNode.PreviousEvent(place(route.parent()), previous, frame)
                : new PlaceNode.Moved(place(route.parent()), route.last().move());
    }

    public PlacesNode places(Route route) {
        int single = (int) route.steps().stream()
                .takeWhile(step -> step.spread() != Route.Spread.ALL)
                .count();
        return new PlacesNode(
                place(route.prefix(single)),
                route.steps().subList(single, route.steps().size()));
    }

    private LeafNode leaf(CasebookReference read) {
        Item item = read.item();
        int slot = item == null ? Instance.ITSELF : item.slot();
        Field field = requireNonNullElse(read.field(), Field.VALUE_TRANSLATED);
        return switch (field) {
            case VALUE -> new LeafNode.Entered(slot);
            case VALUE_TRANSLATED, VALUE_NORMALIZED, PREVIOUS_VALUE -> {
                boolean previous = field == Field.PREVIOUS_VALUE;
                UnitList units = requireNonNull(item).type().units();
                yield units == null
                        ? (previous ? new LeafNode.Stored(slot, field) : new LeafNode.Entered(slot))
                        : new LeafNode.Converted(slot, previous, requireNonNull(conversions.get(units.name())));
            }
            case HAS_CHANGED -> new LeafNode.Changed(new SeenValues.Watch(rule.name(), requireNonNull(item)));
            case NAME, SEQUENCE, FORM_STATUS, SUBMIT_COUNTER, UNIT, TRANSLATED_UNIT ->
                new LeafNode.Implied(field, item);
            case CHANGE_REASON,
                    LEFT_BLANK,
                    DID_NOT_OCCUR,
                    EVENT_DATE,
                    LAB_MODIFIER,
                    PREVIOUS_UNIT,
                    SUBMITTED_VALUE,
                    SUBMITTED_UNIT -> new LeafNode.Stored(slot, field);
        };
    }

    /** Caches a list or an aggregate for as long as the instance that it depends on stays the same. */
    @Override
    public ExpressionNode reuse(Term term, ExpressionNode node) {
        boolean aggregate = term.type().list()
                || term instanceof CountReference
                || term.operands().stream().anyMatch(operand -> operand.type().list());
        if (!aggregate) {
            return node;
        }
        Route innermost = rule.loops().isEmpty()
                ? new Route(rule.anchor().level(), List.of())
                : rule.loops().get(rule.loops().size() - 1);
        Set<Route> starts = new LinkedHashSet<>();
        List<CasebookReference> rowValues = new ArrayList<>();
        Set<Item> items = new HashSet<>();
        term.visit(part -> {
            if (part instanceof CasebookReference read) {
                items.addAll(Stream.ofNullable(read.item()).toList());
                if (start(read.route()).equals(innermost) && isPlainValue(read)) {
                    rowValues.add(read);
                } else {
                    starts.add(start(read.route()));
                }
            } else if (part instanceof CountReference count) {
                starts.add(start(count.route()));
            }
        });
        if (starts.contains(innermost)
                || items.contains(rule.derivedItem())
                || (!rowValues.isEmpty() && term.type().list())) {
            return node;
        }
        PlaceNode[] places = starts.stream()
                .map(start -> amongPeers(start) && start.loops().isEmpty()
                        ? new PlaceNode.FirstPeer(place(start.parent()))
                        : place(start))
                .toArray(PlaceNode[]::new);
        return rowValues.isEmpty()
                ? new RememberedNode(node, places, frame).of(term)
                : new RememberedByValueNode(
                        node, places, rowValues.stream().map(this::build).toArray(ExpressionNode[]::new), frame);
    }

    /** Whether a read gives one value, with no conversion that could fail. */
    private static boolean isPlainValue(CasebookReference read) {
        Item item = read.item();
        return !read.route().isList() && (item == null || item.type().units() == null);
    }

    /**
     * The last current instance on which a route depends. A route that goes to that instance's peers has the same
     * result from each peer.
     */
    private static Route start(Route route) {
        List<Route> loops = route.loops();
        if (!loops.isEmpty()) {
            return loops.get(loops.size() - 1);
        }
        return route.prefix(amongPeers(route) ? 1 : 0);
    }

    private static boolean amongPeers(Route route) {
        return !route.steps().isEmpty()
                && (route.steps().get(0).move() instanceof Move.Peers
                        || route.steps().get(0).move() instanceof Move.Peer);
    }
}
