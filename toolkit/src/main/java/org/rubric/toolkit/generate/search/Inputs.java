package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;

/** The inputs of a setup, and which of them each reference reads, directly or through other rules. */
public final class Inputs {
    private final List<Input> all = new ArrayList<>();
    private final IdentityHashMap<Term, Set<Input>> inputsByReference = new IdentityHashMap<>();
    private final IdentityHashMap<Term, List<Logic>> sourcesByReference = new IdentityHashMap<>();
    private final List<Logic> otherRules = new ArrayList<>();
    private int preludeStart = Integer.MAX_VALUE;

    /** The label is what the name of a case calls it. */
    public Input add(String label, Domain domain, Input.Role role) {
        Input input = new Input(all.size(), label, domain, role);
        all.add(input);
        return input;
    }

    /** Notes that a reference's value depends on an input. */
    public void read(Term reference, @Nullable Input input) {
        if (input != null) {
            inputsByReference
                    .computeIfAbsent(reference, key -> new LinkedHashSet<>())
                    .add(input);
        }
    }

    /** Notes that a reference's value is worked out by another rule. */
    public void derive(Term reference, Logic source) {
        addOnce(sourcesByReference.computeIfAbsent(reference, key -> new ArrayList<>()), source);
        watch(source);
    }

    /** Has the values of another rule's terms recorded too. */
    public void watch(Logic other) {
        addOnce(otherRules, other);
    }

    /** Comparing whole trees would be slow, and each rule has one logic. */
    @SuppressWarnings("ReferenceEquality")
    private static void addOnce(List<Logic> known, Logic logic) {
        if (known.stream().noneMatch(each -> each == logic)) {
            known.add(logic);
        }
    }

    /** The inputs that are added from now on only serve to make the forms of the earlier ones available. */
    public void startPrelude() {
        preludeStart = all.size();
    }

    int preludeStart() {
        return Math.min(preludeStart, all.size());
    }

    public List<Input> all() {
        return all;
    }

    List<Logic> otherRules() {
        return otherRules;
    }

    List<Logic> sources(Term reference) {
        return sourcesByReference.getOrDefault(reference, List.of());
    }

    Set<Input> readBy(Term reference) {
        return inputsByReference.getOrDefault(reference, Set.of());
    }

    /** These terms, all terms below them, and those of the rules that work out what they read. */
    List<Term> below(List<Term> terms) {
        List<Term> found = new ArrayList<>();
        Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        terms.forEach(term -> collect(term, seen, found));
        return found;
    }

    private void collect(Term term, Set<Term> seen, List<Term> found) {
        if (seen.add(term)) {
            found.add(term);
            term.operands().forEach(operand -> collect(operand, seen, found));
            sources(term).forEach(source -> source.terms().forEach(part -> collect(part, seen, found)));
        }
    }

    /** The values that come before the prelude and that none of these rules depends on. */
    public List<Input> valuesUnreadBy(List<Logic> rules) {
        Set<Input> read = Set.copyOf(readByAny(
                below(rules.stream().flatMap(logic -> logic.terms().stream()).toList())));
        return all.subList(0, preludeStart()).stream()
                .filter(input -> input.role() == Input.Role.VALUE && !read.contains(input))
                .toList();
    }

    /** The inputs that any of these terms reads itself, in the order in which they are written. */
    List<Input> readByAny(List<Term> terms) {
        Set<Input> read = new LinkedHashSet<>();
        terms.forEach(term -> read.addAll(readBy(term)));
        return List.copyOf(read);
    }

    /** Everyday data: each part that is not an extra, and each value in those parts. */
    Draft usual() {
        Draft draft = new Draft(new Object[all.size()]);
        for (Input input : all) {
            if (input.isFixed()) {
                draft = draft.with(input, input.domain().usual());
            }
        }
        return draft.filled(all);
    }
}
