package org.rubric.toolkit.generate.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
import org.rubric.check.study.Destination;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Level;
import org.rubric.toolkit.generate.search.Terms;

/** Chooses where in the schedule a rule is tried. */
record Arrangements(StudyIndex index, CheckedRule rule) {
    private static final int MOST_SPARE_WAYS = 3;
    private static final int MOST_VARIANTS = 16;
    private static final int HIGHEST_SEQUENCE = 100;

    /** Groups of arrangements, the most natural first. See {@link TestedRule#setups}. */
    List<List<Arrangement>> groups() {
        List<Term> terms = index.slice(List.of(rule)).rules().stream()
                .flatMap(each -> index.logic(each).terms().stream())
                .toList();
        int rows = Terms.rowsWanted(terms, CountReference.class::isInstance);
        List<List<Definition>> ways = bestWays(rows);
        if (ways.isEmpty()) {
            return List.of();
        }
        List<List<Arrangement>> groups = new ArrayList<>();
        Arrangement usual = new Arrangement(ways.get(0), Map.of(), rows, 0, Arrangement.Rigour.ENTERABLE);
        groups.add(withVariants(usual, ways, terms));
        ways.stream().skip(1).limit(MOST_SPARE_WAYS).forEach(way -> groups.add(List.of(usual.at(way))));
        // The first instance has no instance before it, and a later one has.
        Stream.of(1, 2)
                .forEach(sequence -> groups.add(List.of(new Arrangement(
                        usual.way(),
                        Map.of(Level.EVENT_GROUP, sequence, Level.FORM, sequence, Level.ITEM_GROUP, sequence),
                        rows + sequence,
                        sequence - 1,
                        usual.rigour()))));
        for (Arrangement.Rigour rigour : List.of(Arrangement.Rigour.UNADDED, Arrangement.Rigour.ANY)) {
            groups.add(withVariants(new Arrangement(usual.way(), Map.of(), rows, 0, rigour), ways, terms));
        }
        return groups;
    }

    private List<List<Definition>> bestWays(int rows) {
        List<List<Definition>> ways = RuleAt.ways(rule);
        if (ways.size() < 2) {
            return ways;
        }
        Map<List<Definition>, Integer> flaws = new HashMap<>();
        ways.forEach(way -> flaws.put(way, flaws(way, rows)));
        return ways.stream()
                .sorted(Comparator.comparingInt(way -> flaws.getOrDefault(way, 0)))
                .toList();
    }

    /** At a good place every path leads somewhere, no two paths lead to the same place, and little has to be added first. */
    private int flaws(List<Definition> way, int rows) {
        int dynamic =
                (int) way.stream().filter(part -> !index.adders(part).isEmpty()).count();
        List<Route> routes = Stream.concat(
                        RuleAt.routes(rule), rule.targets().stream().map(Destination::route))
                .distinct()
                .toList();
        if (routes.stream().allMatch(route -> route.start() == Level.FORM)) {
            return dynamic;
        }
        RuleAt at = RuleAt.of(index, rule, way, index.casebook(), Map.of(), rows);
        Set<Place> reached = new HashSet<>();
        int flaws = 0;
        for (Route route : routes) {
            List<Place> places = at.places(route, RuleAt.Passage.NONE);
            boolean looksAhead = !route.steps().isEmpty()
                    && route.steps().get(0).move() instanceof Move.PreviousEvent
                    && places.stream().anyMatch(place -> place.compareTo(at.anchor()) > 0);
            flaws += places.isEmpty() ? 2 : looksAhead || (!route.isList() && !reached.add(places.get(0))) ? 1 : 0;
        }
        return flaws * Level.values().length + dynamic;
    }

    /** A rule that reads the name or the number of its own instance is tried wherever that changes the answer. */
    private List<Arrangement> withVariants(Arrangement usual, List<List<Definition>> ways, List<Term> terms) {
        Set<Arrangement> all = new LinkedHashSet<>(List.of(usual));
        List<CasebookReference> reads = new ArrayList<>();
        Set<Object> constants = new LinkedHashSet<>();
        terms.forEach(root -> root.visit(term -> {
            constants.addAll(Terms.constants(term));
            if (term instanceof CasebookReference read
                    && (read.field() == Field.NAME || read.field() == Field.SEQUENCE)) {
                reads.add(read);
            }
        }));
        for (CasebookReference read : reads) {
            Level level = read.route().end();

            // A rule may ask for both a name and a number, so each choice is combined with those made so far.
            List<Arrangement> before = all.stream().limit(MOST_VARIANTS).toList();
            if (read.field() == Field.SEQUENCE) {
                List<Object> named = Terms.comparedWith(operand -> Terms.contains(operand, read::equals), terms);
                Stream.concat(named.stream(), Stream.of(2L))
                        .flatMap(value -> value instanceof Long number && number < HIGHEST_SEQUENCE
                                ? Stream.of(number, number - 1, number + 1)
                                : Stream.empty())
                        .filter(sequence -> sequence > 0)
                        .forEach(sequence -> before.forEach(each -> all.add(
                                each.with(level == Level.EVENT ? Level.EVENT_GROUP : level, sequence.intValue()))));
            } else if (level.depth() <= usual.way().size()) {
                Set<String> names = new HashSet<>(Set.of(nameAmong(constants, usual.way(), level)));
                ways.stream()
                        .filter(way -> names.add(nameAmong(constants, way, level)))
                        .forEach(way -> before.forEach(each -> all.add(each.at(way))));
            }
        }
        return all.stream().limit(MOST_VARIANTS).toList();
    }

    /** The texts of the rule that are in the name of a way's part. Ways with the same answer here are alike to the rule. */
    private static String nameAmong(Set<Object> constants, List<Definition> way, Level level) {
        String name = way.get(level.depth() - 1).name();
        return constants.stream()
                        .filter(value -> value instanceof String text && name.contains(text))
                        .toList() + " " + constants.contains(name);
    }
}
