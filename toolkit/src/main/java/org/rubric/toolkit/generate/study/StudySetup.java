package org.rubric.toolkit.generate.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.study.Anchor;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.Destination;
import org.rubric.check.study.OwnerReference;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Move;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Rule;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Need;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.rules.RunOptions;

/**
 * The casebook in which one rule is tried. It has an input for all that the rule reads, for the sources of what is derived,
 * and for whatever shows or adds those items.
 */
final class StudySetup implements Setup<Casebook> {
    /** Derivations that build on each other could go on through the whole schedule. */
    private static final int MOST_INPUTS = 400;

    private final StudyIndex index;
    private final Arrangement arrangement;
    private final Inputs inputs = new Inputs();
    private final CasebookInputs casebook;
    private final EntryGates gates;
    private final RuleAt own;
    private final List<CheckedRule> rules = new ArrayList<>();
    private final IdentityHashMap<CheckedRule, Set<Place>> adderAnchors = new IdentityHashMap<>();
    private final List<Input> unreadByPrelude;

    /** Whether what is added depends on the rule under test, whose conditions the search may force. */
    private final boolean feedsPrelude;

    private int rulesBeforePrelude = Integer.MAX_VALUE;

    /** Drafts in which everything is added, without the values that have no bearing on that. */
    private final Set<Draft> knownToBeAdded = new HashSet<>();

    private final Set<List<Object>> laidOut = new HashSet<>();

    StudySetup(StudyIndex index, CheckedRule rule, Arrangement arrangement) {
        this.index = index;
        this.arrangement = arrangement;
        this.casebook = new CasebookInputs(index, inputs);
        this.gates = new EntryGates(index, casebook, arrangement);
        this.own = RuleAt.of(
                index, rule, arrangement.way(), index.casebook(), arrangement.sequences(), arrangement.rows());
        placesToRunOn(own).forEach(Input::fix);
        add(own);
        addOtherInstances();
        if (arrangement.rigour() != Arrangement.Rigour.ANY) {
            gates.addForTarget(own, this::add);
            gates.addForItems(this::add);
            inputs.startPrelude();
            rulesBeforePrelude = rules.size();
            if (arrangement.rigour() == Arrangement.Rigour.ENTERABLE) {
                gates.addForParts(this::add);
            }
            casebook.excludeContradictions();
        }
        List<CheckedRule> prelude =
                new ArrayList<>(rules.subList(Math.min(rulesBeforePrelude, rules.size()), rules.size()));
        prelude.addAll(adderAnchors.keySet());
        feedsPrelude = index.slice(prelude).rules().stream()
                .anyMatch(each -> each.name().equals(rule.name()) && each.kind() != ActionKind.HIDE);
        unreadByPrelude =
                inputs.valuesUnreadBy(prelude.stream().map(index::logic).toList());
    }

    /** A rule gives nothing unless its own instance, the instances of its loops and its target exist. */
    private List<Input> placesToRunOn(RuleAt at) {
        List<Input> needed = new ArrayList<>();
        RuleAt.Passage links = new RuleAt.Passage() {
            @Override
            public void link(Place from, Place to) {
                needed.add(casebook.link(from, to));
            }
        };
        List<Place> places = new ArrayList<>(List.of(at.anchor()));
        at.rule().loops().forEach(loop -> places.addAll(at.places(loop, links)));
        for (Destination target : at.rule().targets()) {
            if (target.mustExist() != Level.CASEBOOK
                    || !target.route().steps().stream().allMatch(step -> step.move() instanceof Move.Child)) {
                at.places(target.route(), links).stream().limit(1).forEach(places::add);
            }
        }
        places.forEach(place -> Stream.ofNullable(casebook.part(place)).forEach(needed::add));
        return needed;
    }

    /** Returns the inputs without which the rule does not run there. */
    private List<Input> add(RuleAt at) {
        List<Input> needed = placesToRunOn(at);
        Logic logic = index.logic(at.rule());
        if (inputs.all().size() < MOST_INPUTS
                && laidOut.add(List.of(at.rule().rule().span(), at.rule().name(), at.anchor(), at.focus()))) {
            rules.add(at.rule());
            if (at.rule().kind() == ActionKind.ADD_EVENT_GROUP
                    || at.rule().kind() == ActionKind.ADD_EVENT
                    || at.rule().kind() == ActionKind.ADD_FORM) {
                adderAnchors.computeIfAbsent(at.rule(), rule -> new HashSet<>()).add(at.anchor());
            }
            if (!at.rule().rule().span().equals(own.rule().rule().span())
                    || !at.rule().name().equals(own.rule().name())) {
                inputs.watch(logic);
            }
            logic.terms().forEach(root -> root.visit(term -> addRead(at, term)));
        }
        return needed;
    }

    /** The rule also runs on the other instances of its form that it reads, and they too must be able to stay silent. */
    private void addOtherInstances() {
        for (Place place : List.copyOf(casebook.parts().keySet())) {
            boolean isOther =
                    place.part().equals(own.anchor().part()) && !place.equals(own.anchor()) && place.sequence() <= 2;
            if (isOther && place.level() == Level.FORM) {
                RuleAt other = new RuleAt(index, own.rule(), place, place, Map.of(), arrangement.rows());
                own.rule()
                        .casebookReads()
                        .filter(read -> read.route().start() == Level.FORM
                                && !read.route().isList()
                                && read.route().steps().stream().allMatch(Route.Step::descends))
                        .forEach(read -> addRead(other, read));
            }
        }
    }

    private void addRead(RuleAt at, Term read) {
        Route route = RuleAt.routeOf(read);
        Domains domains = new Domains(index, index.logic(at.rule()).terms());
        if (read instanceof OwnerReference field) {
            addOwnerField(at, field, domains);
        } else if (route != null) {
            List<Input> onTheWay = new ArrayList<>();
            for (Place place : at.places(route, passage(onTheWay, domains))) {
                if (read instanceof CasebookReference path) {
                    addValue(path, place, domains);
                }
                if (!(read instanceof CasebookReference path)
                        || path.item() == null
                        || path.item().derived()) {
                    inputs.read(read, casebook.part(place));
                }
            }
            onTheWay.forEach(input -> inputs.read(read, input));
        }
    }

    private RuleAt.Passage passage(List<Input> onTheWay, Domains domains) {
        return new RuleAt.Passage() {
            @Override
            public void link(Place from, Place to) {
                onTheWay.add(casebook.link(from, to));
            }

            @Override
            public void byDate(Place event, Place earlier) {
                Stream.of(event, earlier)
                        .forEach(each -> onTheWay.add(
                                casebook.slot(new Slot(each, null, Field.EVENT_DATE), domains, Input.Role.VALUE)));
            }

            @Override
            public void row(Place row, boolean isLast) {
                Stream.ofNullable(casebook.row(row, isLast)).forEach(onTheWay::add);
            }
        };
    }

    private void addOwnerField(RuleAt at, OwnerReference read, Domains domains) {
        boolean isImplied = !at.rule().reads().contains(read);
        if ((isImplied && read.owner() == Owner.USER) || at.rule().rule().has(Rule.Option.BUILT_IN)) {
            return;
        }
        List<CheckedRule> sources =
                read.isStatus() && at.rule().rule().followsStatus() ? index.statusRules() : List.of();
        for (CheckedRule source : sources) {
            RuleAt.near(index, source, at.anchor(), arrangement.rows())
                    .limit(1)
                    .forEach(other -> addSource(read, other));
        }
        if (sources.isEmpty() || arrangement.rigour() != Arrangement.Rigour.ENTERABLE) {
            inputs.read(read, casebook.ownerField(read, domains));
        }
    }

    private void addSource(Term read, RuleAt source) {
        inputs.derive(read, index.logic(source.rule()));
        add(source).forEach(input -> inputs.read(read, input));
    }

    private void addValue(CasebookReference read, Place place, Domains domains) {
        Item item = read.item();
        Field field = requireNonNullElse(read.field(), Field.VALUE);
        Function<Field, Input> ofForm =
                each -> casebook.slot(new Slot(place.ancestor(Level.FORM), null, each), domains, Input.Role.EXTRA);
        switch (field) {
            case NAME, SEQUENCE, TRANSLATED_UNIT -> {}
            case VALUE, VALUE_TRANSLATED, VALUE_NORMALIZED, UNIT, HAS_CHANGED ->
                addItem(read, new Slot(place, requireNonNull(item), null), domains);
            case SUBMIT_COUNTER ->
                Stream.of(Field.FORM_STATUS, field).map(ofForm).forEach(input -> inputs.read(read, input));
            case PREVIOUS_VALUE -> {
                Input again = casebook.slot(
                        new Slot(place.ancestor(Level.FORM), null, Field.SUBMIT_COUNTER), domains, Input.Role.PART);
                inputs.read(
                        read,
                        casebook.slot(new Slot(place, item, field), domains, Input.Role.VALUE)
                                .requires(again));
            }
            default -> {
                boolean hasNoUnits = (field == Field.PREVIOUS_UNIT || field == Field.SUBMITTED_UNIT)
                        && requireNonNull(item).type().units() == null;
                if (!hasNoUnits) {
                    inputs.read(
                            read,
                            casebook.slot(
                                    new Slot(place, item, field),
                                    domains,
                                    field == Field.EVENT_DATE ? Input.Role.VALUE : Input.Role.EXTRA));
                }
            }
        }
    }

    private void addItem(CasebookReference read, Slot slot, Domains domains) {
        Item item = requireNonNull(slot.item());
        boolean isOverwritten = false;
        for (CheckedRule derivation : index.derivations(item)) {
            Optional<RuleAt> source = RuleAt.near(index, derivation, slot.place(), arrangement.rows())
                    .filter(at -> at.targets(target -> true).anyMatch(slot.place()::equals))
                    .findFirst();
            isOverwritten |= source.isPresent() && !derivation.readsOwnTarget();
            source.ifPresent(at -> addSource(read, at));
        }
        if (isOverwritten || (item.derived() && arrangement.rigour() != Arrangement.Rigour.ANY)) {
            return;
        }
        Input value = casebook.slot(slot, domains, Input.Role.VALUE);
        inputs.read(read, value);
        if (item.type().units() != null && !own.rule().rule().has(Rule.Option.SPARES_SWITCHED_OFF)) {
            inputs.read(
                    read,
                    casebook.slot(new Slot(slot.place(), item, Field.UNIT), domains, Input.Role.VARIANT)
                            .requires(value));
        }
        if (read.field() == Field.HAS_CHANGED) {
            inputs.read(read, casebook.unchanged(slot, read.rule(), value));
        }
    }

    @Override
    public Inputs inputs() {
        return inputs;
    }

    @Override
    public Map<String, Object> given(Draft draft) {
        return casebook.given(draft);
    }

    @Override
    public @Nullable Casebook data(Draft draft) {
        return gates.isContradictory(draft) ? null : casebook.casebook(draft);
    }

    @Override
    public Function<Casebook, List<Outcome>> load(Evaluator evaluator, RunOptions options) {
        CheckedStudy slice = index.slice(rules);
        return evaluator.study(
                new CheckedStudy(
                        slice.design(),
                        slice.rules().stream().map(this::narrowed).toList(),
                        slice.conversions()),
                null);
    }

    /** Most drafts differ only in the rule's own values, and so need not run the rules that add its forms again. */
    @Override
    public BiFunction<Draft, Casebook, List<Outcome>> loadForDrafts(Evaluator evaluator, RunOptions options) {
        Function<Casebook, List<Outcome>> all = load(evaluator, options);
        Function<Casebook, List<Outcome>> withoutPrelude = rulesBeforePrelude < rules.size()
                ? evaluator.study(index.slice(rules.subList(0, rulesBeforePrelude)), null)
                : all;
        return (draft, data) ->
                (knownToBeAdded.contains(draft.without(unreadByPrelude)) ? withoutPrelude : all).apply(data);
    }

    /** A rule that adds something runs only where it was laid out. In a long chain, each would run at every visit. */
    private CheckedRule narrowed(CheckedRule rule) {
        Set<Place> anchors = adderAnchors.get(rule);
        if (anchors == null || rule.name().equals(own.rule().name())) {
            return rule;
        }
        List<List<Definition>> ways = rule.anchor().ways().stream()
                .filter(way -> anchors.stream()
                        .anyMatch(anchor -> way.stream()
                                .allMatch(part ->
                                        anchor.ancestor(part.level()).part().equals(part))))
                .toList();
        return new CheckedRule(
                rule.rule(),
                new Anchor(rule.anchor().part(), ways, rule.anchor().sequence()),
                rule.loops(),
                rule.when(),
                rule.details(),
                rule.targets(),
                rule.reads());
    }

    @Override
    public List<Need> obstacles(Draft draft, List<Outcome> outcomes) {
        Draft prelude = draft.without(unreadByPrelude);
        List<Need> obstacles = gates.obstacles(draft, outcomes, knownToBeAdded.contains(prelude));
        if (obstacles.isEmpty() && !feedsPrelude) {
            knownToBeAdded.add(prelude);
        }
        return obstacles;
    }

    @Override
    public Set<String> absent(Draft draft) {
        return casebook.absent(draft);
    }

    @Override
    public @Nullable String target() {
        if (!own.rule().rule().has(Rule.Option.BUILT_IN)) {
            return null;
        }
        return own.targets(target -> true)
                .findFirst()
                .map(place -> place.path() + "." + own.rule().targets().get(0).suffix())
                .orElse(null);
    }

    @Override
    public String caveat() {
        return arrangement.rigour().caveat();
    }
}
