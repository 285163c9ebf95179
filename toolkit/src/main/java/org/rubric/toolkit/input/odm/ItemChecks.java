package org.rubric.toolkit.input.odm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.Literals;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Item;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Span;
import org.rubric.syntax.Template;

/**
 * Writes the checks on one item, in one group of one form, as queries. Where versions differ, the query reads the
 * version of the group's data and applies that version's check, so a rule keeps its name through an amendment.
 */
record ItemChecks(Metadata metadata, OdmItems items, String form, String group, Item item) {
    /** The formula that is true where a check fails, and what the query then says. */
    private record Check(String breach, String message) {}

    /** Returns whether any of the rules reads {@link OdmSettings#VERSION_ITEM}. */
    boolean addTo(OdmRules rules, Element definition) {
        boolean readsVersion = false;
        List<Element> variants = metadata.variants(definition);
        int most = variants.stream()
                .mapToInt(variant -> variant.all("RangeCheck").size())
                .max()
                .orElse(0);
        for (int index = 0; index < most; index++) {
            readsVersion |= addRange(rules, definition, index);
        }
        Codelist codelist = item.type().codelist();
        if (codelist != null) {
            readsVersion |=
                    add(rules, "code_", item.heading().span(), version -> codeCheck(codelist, definition, version));
        }
        return readsVersion;
    }

    /** Makes one rule of the {@code RangeCheck} that each version has at this index. */
    private boolean addRange(OdmRules rules, Element definition, int index) {
        List<Element> written = new ArrayList<>();
        return add(rules, "range_", firstRange(definition, index).span(), version -> {
            Element variant = version.ownOr(definition);
            List<Element> ranges = variant.all("RangeCheck");
            if (index >= ranges.size()) {
                return null;
            }
            RangeCheck range = new RangeCheck(ranges.get(index), variant, path(), item);
            try {
                return new Check(range.breach(), range.message());
            } catch (InvalidValueException e) {
                if (written.stream().noneMatch(range.element()::saysTheSameAs)) {
                    written.add(range.element());
                    rules.addNotRun("range_" + item.name(), range.element(), range.asWritten(), e.getMessage());
                }
                return null;
            }
        });
    }

    private Element firstRange(Element definition, int index) {
        return metadata.variants(definition).stream()
                .flatMap(variant -> variant.all("RangeCheck").stream().skip(index))
                .findFirst()
                .orElseThrow();
    }

    /** The item's codelist has the codes of all versions, so a code that one version lacks needs a query. */
    private @Nullable Check codeCheck(Codelist all, Element definition, Version version) {
        Set<String> own = items.codes(definition, version).keySet();
        String breach = all.labelsByCode().keySet().stream()
                .filter(code -> !own.contains(code))
                .map(code -> path() + " = " + Literals.of(code))
                .collect(Collectors.joining(" || "));
        return breach.isEmpty()
                ? null
                : new Check(breach, item.heading().label() + " has a code that is not in this version of the form.");
    }

    private boolean add(OdmRules rules, String prefix, Span span, Function<Version, @Nullable Check> checkOf) {
        Map<Check, List<Version>> checks = new LinkedHashMap<>();
        for (Version version : metadata.versions()) {
            Check check = checkOf.apply(version);
            if (check != null) {
                checks.computeIfAbsent(check, key -> new ArrayList<>()).add(version);
            }
        }
        if (checks.isEmpty()) {
            return false;
        }
        Check first = checks.keySet().iterator().next();
        boolean sameInAll = metadata.versions().equals(checks.get(first));
        String when = sameInAll
                ? first.breach()
                : checks.entrySet().stream()
                        .map(check -> "(" + isOneOf(check.getValue()) + " && ("
                                + check.getKey().breach() + "))")
                        .collect(Collectors.joining("\n|| "));
        rules.addQuery(prefix + item.name(), span, form, when, path(), message(checks, first));
        return !sameInAll;
    }

    private String message(Map<Check, List<Version>> checks, Check first) {
        if (checks.keySet().stream().allMatch(check -> check.message().equals(first.message()))) {
            return Template.escape(first.message());
        }
        StringBuilder message = new StringBuilder();
        checks.forEach((check, versions) -> message.append("{{If(")
                .append(isOneOf(versions))
                .append(", ")
                .append(Literals.of(check.message().replaceAll("\\s+", " ")).replace("}}", "}\" & \"}"))
                .append(", \"\")}}"));
        return message.toString();
    }

    /** A formula for whether the data is of one of these versions. Data with no version counts as of the first of all. */
    private String isOneOf(List<Version> versions) {
        String read = "@Form." + group + "." + OdmSettings.VERSION_ITEM;
        if (versions.contains(metadata.versions().get(0))) {
            return metadata.versions().stream()
                    .filter(version -> !versions.contains(version))
                    .map(version -> read + " != " + Literals.of(version.name()))
                    .collect(Collectors.joining(" && "));
        }
        return versions.stream()
                .map(version -> read + " = " + Literals.of(version.name()))
                .collect(Collectors.joining(" || ", "(", ")"));
    }

    private String path() {
        return "@Form." + group + "." + item.name();
    }
}
