package org.rubric.launcher.harness;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.launcher.data.UntypedText;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.Settings;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Move;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Rule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.CasebookReader;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** A study, whose cases are casebooks. */
public record StudyHarness(CheckedStudy study, List<String> fields) implements Harness<Casebook> {
    private static final String DATA = "data";
    private static final String LINKS = "links";

    @Override
    public String kind() {
        return "study";
    }

    @Override
    public Map<String, String> rules() {
        Map<String, String> rules = new LinkedHashMap<>();
        study.rules().forEach(rule -> rules.computeIfAbsent(rule.name(), name -> need(rule)));
        return rules;
    }

    private static String need(CheckedRule rule) {
        if (rule.rule().has(Rule.Option.BUILT_IN)) {
            return "it needs a submitted form or an event that has this setting";
        }
        List<String> needs = new ArrayList<>();
        if (rule.anchor().level() != Level.CASEBOOK) {
            SourceText group = rule.anchor().level() == Level.FORM ? rule.rule().eventGroup() : null;
            boolean waits = rule.anchor().level() == Level.FORM && rule.kind().waitsForSubmission();
            needs.add((waits ? "a submitted " : "an instance of ")
                    + rule.anchor().part()
                    + (group == null ? "" : " in " + group.text()));
        }
        rule.loops()
                .forEach(
                        loop -> needs.add((loop.last().move() instanceof Move.Linked ? "a link to " : "an instance of ")
                                + loop.last().parts().get(0)));
        return "it needs " + String.join(" and ", needs);
    }

    @Override
    public boolean hasInactive(String name) {
        return study.design().rules().stream().anyMatch(rule -> rule.name().equals(name));
    }

    @Override
    public Set<String> sources(String name) {
        Set<String> sources = new LinkedHashSet<>();
        Deque<CheckedRule> readers = study.rules().stream()
                .filter(rule -> rule.name().equals(name))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!readers.isEmpty()) {
            Set<Item> read = readers.remove().itemsRead().collect(Collectors.toSet());
            for (CheckedRule writer : study.rules()) {
                if (read.contains(writer.derivedItem()) && !writer.name().equals(name) && sources.add(writer.name())) {
                    readers.add(writer);
                }
            }
        }
        return sources;
    }

    @Override
    public Stream<Prospect> prospects() {
        return study.rules().stream().flatMap(StudyProspects::of);
    }

    /** What a rule adds has no sequence number yet, so its last step may lack one. */
    @Override
    public void requireTarget(String target) {
        try {
            Address.parse(study.design().schedule(), target);
        } catch (InvalidValueException asWritten) {
            try {
                Address.parse(study.design().schedule(), target + "[1]");
            } catch (InvalidValueException asAdded) {
                throw asWritten;
            }
        }
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        Stream.of(DATA, LINKS, "seen", TestReader.NOW),
                        Stream.of(Owner.values()).map(Owner::key))
                .toList();
    }

    @Override
    public ZoneId zone(Settings settings) {
        return study.design().settings().zone();
    }

    @Override
    public Casebook read(Given given, ZoneId zone) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        Map<String, Span> places = new HashMap<>();
        Span elsewhere = given.span();
        line.put("subject", SUBJECT);
        for (Tree.Member member : given.members()) {
            if (!member.name().equals(DATA) && !member.name().equals(TestReader.NOW)) {
                Tree value =
                        member.name().equals(LINKS) ? member.value() : given.mapping(member.value(), member.name());
                given.attempt(
                        member.key().span(), () -> line.put(member.name(), Given.plain(value, UntypedText::value)));
                if (value instanceof Tree.Mapping mapping) {
                    mapping.members()
                            .forEach(inner -> places.put(
                                    prefix(member.name()) + inner.name(),
                                    inner.key().span()));
                } else {
                    elsewhere = member.key().span();
                }
            }
        }
        given.requireSome(DATA, "write data: {} if you mean a subject with nothing entered");
        Tree.Mapping data = given.record(DATA, UnaryOperator.identity());
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Tree.Member member : data.members()) {
            places.put(member.name(), member.value().span());
            given.attempt(member.key().span(), () -> {
                Address address = Address.parse(study.design().schedule(), member.name());
                requireKept(address, member);
                ItemType type = typeAt(address);
                given.attempt(
                        member.value().span(), () -> values.put(member.name(), value(member.value(), type, zone)));
            });
        }
        line.put(DATA, values);
        CasebookReader.Result result = CasebookReader.read(study.design(), line);
        for (CasebookReader.Fault fault : result.faults()) {
            Span place = places.get(fault.target());
            given.error(
                    "bad-data",
                    requireNonNullElse(place, elsewhere),
                    place == null ? fault.sentence() : fault.message(),
                    null);
        }
        return requireNonNull(result.casebook());
    }

    /** How a casebook's faults name what is under a key. */
    private static String prefix(String key) {
        return Stream.of(Owner.values())
                .filter(owner -> owner.key().equals(key))
                .map(owner -> "@" + owner.variable() + ".")
                .findFirst()
                .orElse("");
    }

    /** Refuses a value that a derivation would store over before any rule saw it. */
    private void requireKept(Address address, Tree.Member given) {
        Item item = address.item();
        if (item == null || address.field() != null || (given.value() instanceof Tree.Scalar value && value.absent())) {
            return;
        }
        for (CheckedRule rule : study.rules()) {
            if (item.equals(rule.derivedItem())
                    && !rule.readsOwnTarget()
                    && StudyProspects.targets(rule).anyMatch(Prospect.Place.of(given.name())::equals)) {
                throw new InvalidValueException("the rule " + rule.name()
                        + " derives this item, so a value given here would be lost; give the items that it reads");
            }
        }
    }

    private static ItemType typeAt(Address address) {
        Item item = address.item();
        Field field = address.field();
        if (item != null && (field == null || field.kind() == Kind.UNKNOWN)) {
            return item.type();
        }
        return ItemType.of(field == null ? Kind.TEXT : field.kind());
    }

    /** As a cell of a table would be read. Dates stay text, for the casebook reads them in its site's zone. */
    private static @Nullable Object value(Tree tree, ItemType type, ZoneId zone) {
        if (tree instanceof Tree.Scalar scalar
                && !scalar.absent()
                && !type.kind().isTemporal()) {
            return type.parse(scalar.text(), zone);
        }
        return Given.plain(tree, text -> text);
    }

    @Override
    public Function<Casebook, List<Outcome>> load(Evaluator evaluator, Settings settings) {
        return evaluator.study(study, null);
    }
}
