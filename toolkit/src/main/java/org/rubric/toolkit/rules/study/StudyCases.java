package org.rubric.toolkit.rules.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Owner;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.CasebookReader;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Span;
import org.rubric.toolkit.input.UntypedText;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.TestCaseData;

/** Reads the data of a test case into a casebook. */
record StudyCases(CheckedStudy study) {
    static final String DATA = "data";
    static final String LINKS = "links";
    static final String SEEN = "seen";

    Casebook read(TestCaseData testCase, ZoneId zone) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        Map<String, Span> places = new HashMap<>();
        Span elsewhere = testCase.span();
        line.put("subject", RuleSet.SUBJECT);
        for (Tree.Member member : testCase.members()) {
            if (!member.name().equals(DATA) && !member.name().equals(TestReader.NOW)) {
                Tree value =
                        member.name().equals(LINKS) ? member.value() : testCase.mapping(member.value(), member.name());
                testCase.attempt(
                        member.key().span(),
                        () -> line.put(
                                member.name(),
                                withFullPaths(member.name(), TestCaseData.plain(value, UntypedText::value))));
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
        testCase.requireSome(DATA, "write data: {} if you mean a subject with nothing entered");
        Tree.Mapping data = testCase.record(DATA, UnaryOperator.identity());
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Tree.Member member : data.members()) {
            testCase.attempt(member.key().span(), () -> {
                String path = new ShortPaths(study.design()).ofValue(member.name());
                places.put(path, member.value().span());
                Address address = Address.parse(study.design().schedule(), path);
                requireKept(address, path, member.value());
                ItemType type = typeAt(address);
                testCase.attempt(member.value().span(), () -> values.put(path, value(member.value(), type, zone)));
            });
        }
        line.put(DATA, values);
        CasebookReader.Result result = CasebookReader.read(study.design(), line);
        for (CasebookReader.Fault fault : result.faults()) {
            Span place = places.get(fault.target());
            testCase.error(
                    "bad-data",
                    requireNonNullElse(place, elsewhere),
                    place == null ? fault.sentence() : fault.message(),
                    null);
        }
        return requireNonNull(result.casebook());
    }

    /** The links name forms, and the keys of {@code seen} name items. */
    private @Nullable Object withFullPaths(String key, @Nullable Object value) {
        ShortPaths paths = new ShortPaths(study.design());
        if (key.equals(LINKS) && value instanceof List<?> list) {
            return list.stream().map(element -> withFullPaths(key, element)).toList();
        } else if (key.equals(LINKS) && value instanceof String path) {
            return paths.full(path);
        } else if (key.equals(SEEN) && value instanceof Map<?, ?> byPath) {
            Map<String, @Nullable Object> full = new LinkedHashMap<>();
            byPath.forEach((path, byRule) -> full.put(paths.full(path.toString()), byRule));
            return full;
        }
        return value;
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
    private void requireKept(Address address, String path, Tree given) {
        Item item = address.item();
        if (item == null || !item.derived() || address.field() != null || TestCaseData.isBlank(given)) {
            return;
        }
        for (CheckedRule rule : study.rules()) {
            if (item.equals(rule.derivedItem())
                    && !rule.readsOwnTarget()
                    && StudyPatterns.targets(rule).anyMatch(OutcomePattern.Place.of(path)::equals)) {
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

    /** As a cell of a table would be read. Dates stay text, because the casebook reads them in its site's zone. */
    private static @Nullable Object value(Tree tree, ItemType type, ZoneId zone) {
        if (tree instanceof Tree.Scalar scalar
                && !scalar.absent()
                && !type.kind().isTemporal()
                && (!TestCaseData.isBlank(scalar)
                        || (type.codelist() != null
                                && type.codelist().labelsByCode().containsKey(scalar.text())))) {
            return type.parse(scalar.text(), zone);
        }
        return TestCaseData.plain(tree, text -> text);
    }
}
