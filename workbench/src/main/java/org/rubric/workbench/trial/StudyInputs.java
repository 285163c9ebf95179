package org.rubric.workbench.trial;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.CountReference;
import org.rubric.check.study.OwnerReference;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.workbench.project.RuleList;

/**
 * Finds the values that a study's rule reads at one place in the schedule. It follows each of the rule's paths through an
 * empty casebook, and makes the instances that the path needs. A derived item stands for the items that it is derived from.
 */
final class StudyInputs {
    static final String DATA = "data";

    private final CheckedStudy study;
    private final int instances;
    private final Casebook casebook;
    private final Map<List<String>, InputField> fields = new LinkedHashMap<>();
    private final Set<Instance> required = new LinkedHashSet<>();
    private final Set<List<String>> links = new LinkedHashSet<>();
    private final Set<List<Object>> visited = new HashSet<>();
    private boolean hasLists;

    /** Takes the number of instances to offer where a path makes a list. */
    StudyInputs(CheckedStudy study, int instances) {
        this.study = study;
        this.instances = instances;
        this.casebook = new Casebook(study.design(), RuleSet.SUBJECT);
    }

    List<InputField> fields() {
        return List.copyOf(fields.values());
    }

    /** The instances without which the rule would not run, or would have no target. */
    Set<Instance> required() {
        return required;
    }

    Set<List<String>> links() {
        return links;
    }

    boolean hasLists() {
        return hasLists;
    }

    /** Whether a rule reads the instance or the event before its own, and so has more to show from the second one on. */
    static boolean looksBack(CheckedRule rule, Class<? extends Move> move) {
        return rule.casebookReads()
                .flatMap(read -> read.route().steps().stream())
                .anyMatch(step -> move.isInstance(step.move())
                        && !(step.move() instanceof Move.Neighbour next && next.direction() > 0));
    }

    /** Adds what a rule reads at the end of a way through the schedule. Returns the instance that it runs on. */
    Instance add(CheckedRule rule, List<Definition> way) {
        Instance anchor = open(way, currentSequence(rule));
        add(rule, anchor);
        return anchor;
    }

    private static int currentSequence(CheckedRule rule) {
        return looksBack(rule, Move.Neighbour.class) ? 2 : 1;
    }

    private Instance open(List<Definition> way, int sequence) {
        Instance instance = casebook.root();
        for (Definition part : way) {
            instance = instance.open(instance.definition().slotOf(part.name()), part.repeating() ? sequence : 1);
        }
        return instance;
    }

    private void add(CheckedRule rule, Instance anchor) {
        if (!visited.add(List.of(rule.name(), anchor))) {
            return;
        }
        required.add(anchor);
        for (Term.Reference read : rule.reads()) {
            if (read instanceof CasebookReference path) {
                follow(rule, anchor, path.route()).forEach(end -> addRead(end, path.item(), path.field()));
            } else if (read instanceof CountReference count) {
                required.addAll(follow(rule, anchor, count.route()));
            } else if (read instanceof OwnerReference owner) {
                addOwnerField(owner.owner(), owner.field());
            }
        }
        rule.targets()
                .forEach(target -> follow(rule, anchor, target.route())
                        .forEach(end -> required.add(end.ancestor(target.mustExist()))));
    }

    private List<Instance> follow(CheckedRule rule, Instance anchor, Route route) {
        List<Instance> reached = List.of(anchor.ancestor(route.start()));
        for (Route.Step step : route.steps()) {
            hasLists |= step.spread() == Route.Spread.ALL;
            reached = reached.stream()
                    .flatMap(from -> step(from, step, anchor, currentSequence(rule)))
                    .distinct()
                    .toList();
            if (step.spread() == Route.Spread.EACH) {
                required.addAll(reached);
            }
        }
        return reached;
    }

    private Stream<Instance> step(Instance from, Route.Step step, Instance anchor, int current) {
        Move move = step.move();
        boolean isList = step.spread() == Route.Spread.ALL;
        IntStream all = IntStream.rangeClosed(1, instances);
        if (move instanceof Move.Child child) {
            return children(from, child.child().in(from), IntStream.of(child.sequence()));
        } else if (move instanceof Move.Children children) {
            Instance own = anchor.ancestor(from.level().below());
            boolean isShared = own.parent().equals(from)
                    && own.definition().name().equals(children.child().name());
            return children(
                    from, children.child().in(from), isList ? all : IntStream.of(isShared ? own.sequence() : current));
        } else if (move instanceof Move.Peer peer) {
            return children(from.parent(), from.slot(), IntStream.of(peer.sequence()));
        } else if (move instanceof Move.Neighbour neighbour) {
            return children(from.parent(), from.slot(), IntStream.of(from.sequence() + neighbour.direction()));
        } else if (move instanceof Move.Linked linked) {
            return linked(from, linked.form(), isList ? instances : 1);
        } else if (move instanceof Move.PreviousEvent previous) {
            return previousEvent(from, previous);
        }
        return children(from.parent(), from.slot(), all);
    }

    private static Stream<Instance> children(Instance parent, int slot, IntStream sequences) {
        return sequences
                .filter(sequence -> slot >= 0
                        && (sequence == 1
                                || (sequence > 1
                                        && parent.definition()
                                                .children()
                                                .get(slot)
                                                .repeating())))
                .mapToObj(sequence -> parent.open(slot, sequence));
    }

    private Stream<Instance> linked(Instance from, Form form, int count) {
        List<Instance> others = study.design().schedule().waysTo(Level.FORM, form.name()).stream()
                .limit(1)
                .map(way -> open(way, 1))
                .flatMap(first -> children(first.parent(), first.slot(), IntStream.rangeClosed(1, count + 1)))
                .filter(other -> !other.equals(from))
                .limit(count)
                .toList();
        required.add(from);
        required.addAll(others);
        others.forEach(
                other -> links.add(Stream.of(from.path(), other.path()).sorted().toList()));
        return others.stream();
    }

    /** The event before in the schedule that has the form, or else the same event in the instance before. */
    private Stream<Instance> previousEvent(Instance event, Move.PreviousEvent move) {
        List<List<Definition>> earlier = study.design().schedule().groups().stream()
                .flatMap(group -> group.children().stream().map(each -> List.of(group, each)))
                .takeWhile(way -> !way.equals(List.of(event.parent().definition(), event.definition())))
                .filter(way ->
                        move.form() == null || way.get(1).slotOf(move.form().name()) >= 0)
                .toList();
        List<Instance> found = earlier.isEmpty()
                ? children(
                                casebook.root(),
                                event.parent().slot(),
                                IntStream.of(event.parent().sequence() - 1))
                        .map(group -> group.open(event.slot(), 1))
                        .toList()
                : List.of(open(earlier.get(earlier.size() - 1), event.parent().sequence()));
        if (!move.bySchedule()) {
            found.forEach(
                    previous -> Stream.of(event, previous).forEach(each -> addRead(each, null, Field.EVENT_DATE)));
        }
        return found.stream();
    }

    private void addRead(Instance end, @Nullable Item item, @Nullable Field field) {
        if (field != null && field.isStored() && field != Field.UNIT) {
            addField(end, item, field);
        } else if (item != null && !addSourcesOf(item, end)) {
            addField(end, item, null);
        }
    }

    /** Returns false if no rule derives the item from others. */
    private boolean addSourcesOf(Item item, Instance group) {
        List<CheckedRule> writers = study.rules().stream()
                .filter(rule -> item.equals(rule.derivedItem()) && !rule.readsOwnTarget())
                .toList();
        for (CheckedRule writer : writers) {
            Instance around = group.ancestor(writer.anchor().level());
            if (around.definition().equals(writer.anchor().part())) {
                add(writer, around);
            } else {
                writer.anchor().ways().stream().limit(1).forEach(way -> add(writer, way));
            }
        }
        return !writers.isEmpty();
    }

    /** Adds a box for a path that a case already has. */
    void addPath(String path) {
        Address address = Address.parse(study.design().schedule(), path);
        Field field = address.field();
        if (field != Field.SEQUENCE && (field != null || address.item() != null)) {
            addField(
                    address.open(casebook), address.item(), field == Field.UNIT || field == Field.VALUE ? null : field);
        }
    }

    private void addField(Instance end, @Nullable Item item, @Nullable Field field) {
        String path = end.path() + (item == null ? "" : "." + item.name());
        String label = Stream.concat(
                        Stream.ofNullable(item).map(each -> each.heading().label()),
                        Stream.ofNullable(field).map(each -> words(each.spelling())))
                .collect(Collectors.joining(": "));
        ItemType type = field != null && field.kind() != Kind.UNKNOWN
                ? ItemType.of(field.kind())
                : requireNonNull(item).type();
        put(InputField.of(
                List.of(DATA, field == null ? path : path + "." + field.spelling()), label, placeOf(end), type));
        if (field == null && type.units() != null) {
            put(InputField.ofUnit(
                    List.of(DATA, path + "." + Field.UNIT.spelling()), label + ": unit", placeOf(end), type.units()));
        }
    }

    private void addOwnerField(Owner owner, String name) {
        ItemType type = ItemType.of(requireNonNullElse(owner.kindOf(name), Kind.TEXT));
        InputField field = InputField.of(List.of(owner.key(), name), words(name), owner.variable(), type);
        List<RuleList.Option> statuses = Stream.of(SubjectStatus.values())
                .map(status -> new RuleList.Option(status.label(), status.label()))
                .toList();
        put(
                name.equals(Owner.SUBJECT_STATUS)
                        ? new InputField(field.at(), field.label(), field.place(), field.kind(), statuses)
                        : field);
    }

    private void put(InputField field) {
        fields.putIfAbsent(field.at(), field);
    }

    /** As {@code Event date}, for {@code event_date__v}. */
    private static String words(String field) {
        String words = field.replaceFirst("__[vc]$", "").replace('_', ' ');
        return words.isEmpty() ? field : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The labels on the way to an instance, as {@code Week 4 › VS › BP #2}. A label that only repeats is left out. */
    static String placeOf(Instance instance) {
        Deque<String> labels = new ArrayDeque<>();
        for (Instance part = instance; part.level() != Level.CASEBOOK; part = part.parent()) {
            boolean repeats = part.definition().repeating();
            if (repeats || part.level() != Level.EVENT_GROUP || labels.isEmpty()) {
                String label = part.definition().label();
                if (label.equals(labels.peekFirst())) {
                    labels.removeFirst();
                }
                labels.addFirst(label + (repeats ? " #" + part.sequence() : ""));
            }
        }
        return String.join(" › ", labels);
    }
}
