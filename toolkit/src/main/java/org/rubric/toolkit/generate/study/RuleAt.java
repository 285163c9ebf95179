package org.rubric.toolkit.generate.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.study.Anchor;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CountReference;
import org.rubric.check.study.Destination;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;

/**
 * A rule at one instance. It tells which places the rule's paths could lead to from there.
 *
 * @param focus a place whose rows are the current ones, where the rule runs once for each row
 */
record RuleAt(StudyIndex index, CheckedRule rule, Place anchor, Place focus, Map<Level, Integer> sequences, int rows) {
    private static final int INNER_ROWS = 2;
    private static final int MOST_WAYS_TRIED = 8;

    /** Hears what a path needs on its way, besides the place at its end. */
    interface Passage {
        Passage NONE = new Passage() {};

        default void link(Place from, Place to) {}

        /** The path goes by the dates of two events. */
        default void byDate(Place event, Place earlier) {}

        /** One of the instances in a list. */
        default void row(Place row, boolean isLast) {}
    }

    /** The rule at a place in the schedule. Its instances are those of the focus, as far as the two share their way. */
    static RuleAt of(
            StudyIndex index,
            CheckedRule rule,
            List<Definition> way,
            Place focus,
            Map<Level, Integer> sequences,
            int rows) {
        RuleAt start = new RuleAt(index, rule, index.casebook(), focus, sequences, rows);
        Place anchor = index.casebook();
        for (Definition part : way) {
            boolean isBound = part.level() == Level.EVENT_GROUP && rule.anchor().sequence() != Anchor.EVERY_INSTANCE;
            anchor = isBound ? anchor.child(part, rule.anchor().sequence()) : start.current(anchor, part);
        }
        return new RuleAt(index, rule, anchor, focus, sequences, rows);
    }

    /** The rule at each of a few places, the nearest to the focus first. */
    static Stream<RuleAt> near(StudyIndex index, CheckedRule rule, Place focus, int rows) {
        return ways(rule).stream()
                .sorted(Comparator.comparingInt(way -> -shared(way, focus)))
                .limit(MOST_WAYS_TRIED)
                .map(way -> of(index, rule, way, focus, Map.of(), rows));
    }

    static List<List<Definition>> ways(CheckedRule rule) {
        if (rule.anchor().neverRuns()) {
            return List.of();
        }
        return rule.anchor().level() == Level.CASEBOOK
                ? List.of(List.of())
                : rule.anchor().ways();
    }

    private static int shared(List<Definition> way, Place place) {
        int depth = 0;
        while (depth < way.size()
                && place.ancestor(way.get(depth).level()).part().equals(way.get(depth))) {
            depth++;
        }
        return depth;
    }

    /** The routes of all that a rule reads. */
    static Stream<Route> routes(CheckedRule rule) {
        return rule.reads().stream().flatMap(read -> Stream.ofNullable(routeOf(read)));
    }

    static @Nullable Route routeOf(Term read) {
        return read instanceof CasebookReference path
                ? path.route()
                : read instanceof CountReference count ? count.route() : null;
    }

    /** The instance of a part that the rule is at. It is the second if the rule looks back at the first. */
    private Place current(Place parent, Definition part) {
        for (Place known : List.of(anchor.ancestor(part.level()), focus.ancestor(part.level()))) {
            if (known.part().equals(part) && known.parent().equals(parent)) {
                return known;
            }
        }
        boolean looksBack = part.repeating()
                && routes(rule)
                        .flatMap(route -> route.steps().stream())
                        .anyMatch(step -> step.parts().contains(part)
                                && (step.move().equals(new Move.Neighbour(-1))
                                        || step.move().equals(new Move.Peer(1))
                                        || (step.move() instanceof Move.Child child && child.sequence() == 1)));
        return parent.child(part, sequences.getOrDefault(part.level(), looksBack ? 2 : 1));
    }

    /** The places at which the rule's targets lie. */
    Stream<Place> targets(Predicate<Destination> wanted) {
        return rule.targets().stream().filter(wanted).flatMap(target -> places(target.route(), Passage.NONE).stream());
    }

    List<Place> places(Route route, Passage passage) {
        List<Place> places = List.of(anchor.ancestor(route.start()));
        int count = rows;
        for (Route.Step step : route.steps()) {
            List<Place> next = new ArrayList<>();
            for (Place place : places) {
                next.addAll(follow(place, step, count, passage));
            }
            count = step.spread() == Route.Spread.ALL ? INNER_ROWS : count;
            places = next;
        }
        return places;
    }

    private List<Place> follow(Place from, Route.Step step, int count, Passage passage) {
        Move move = step.move();
        if (move instanceof Move.Child child) {
            Definition part = from.part().child(child.child().name());
            return part == null ? List.of() : List.of(from.child(part, child.sequence()));
        } else if (move instanceof Move.Children children) {
            Definition part = from.part().child(children.child().name());
            if (part == null) {
                return List.of();
            }
            return step.spread() == Route.Spread.ALL
                    ? allRows(current(from, part), count, passage)
                    : List.of(current(from, part));
        } else if (move instanceof Move.Peer peer) {
            return List.of(from.sibling(peer.sequence()));
        } else if (move instanceof Move.Peers) {
            return allRows(from, count, passage);
        } else if (move instanceof Move.Neighbour neighbour) {
            int sequence = from.sequence() + neighbour.direction();
            return sequence < 1 || !from.part().repeating() ? List.of() : List.of(from.sibling(sequence));
        } else if (move instanceof Move.Linked linked) {
            return linked(from, linked.form(), step.spread() == Route.Spread.ALL ? count : 1, passage);
        }
        return previous(from, (Move.PreviousEvent) move, passage);
    }

    private static List<Place> allRows(Place any, int count, Passage passage) {
        int last = any.part().repeating() ? count : 1;
        List<Place> all = new ArrayList<>();
        for (int sequence = 1; sequence <= last; sequence++) {
            all.add(any.sibling(sequence));
            passage.row(any.sibling(sequence), sequence == last);
        }
        if (any.sequence() > last) {
            all.add(any);
        }
        return all;
    }

    private List<Place> linked(Place from, Form form, int count, Passage passage) {
        List<Place> found = new ArrayList<>();
        index.study().design().schedule().waysTo(Level.FORM, form.name()).stream()
                .min(Comparator.comparingInt(way -> -shared(way, from)))
                .ifPresent(way -> {
                    Place event = current(current(index.casebook(), way.get(0)), way.get(1));
                    for (int sequence = 1; found.size() < count && (sequence == 1 || form.repeating()); sequence++) {
                        Place other = event.child(form, sequence);
                        if (!other.equals(from)) {
                            found.add(other);
                            passage.link(from, other);
                        }
                    }
                });
        return found;
    }

    /** The nearest event before this one in the schedule that has the form. By date, a later one will do too. */
    private List<Place> previous(Place event, Move.PreviousEvent move, Passage passage) {
        Place group = event.parent();
        Form form = move.form();
        List<Place> candidates = new ArrayList<>();
        for (Place first : index.events()) {
            if (form == null || first.part().child(form.name()) != null) {
                boolean ownGroup = first.parent().part().equals(group.part());
                candidates.add(ownGroup ? group.child(first.part(), 1) : first);
                if (ownGroup && group.sequence() > 1) {
                    candidates.add(group.sibling(group.sequence() - 1).child(first.part(), 1));
                }
            }
        }
        Optional<Place> earlier = candidates.stream()
                .filter(other -> other.compareTo(event) < 0)
                .max(Comparator.naturalOrder())
                .or(() -> candidates.stream()
                        .filter(other -> !move.bySchedule() && !other.equals(event))
                        .findFirst());
        if (!move.bySchedule()) {
            earlier.ifPresent(other -> passage.byDate(event, other));
        }
        return earlier.stream().toList();
    }
}
