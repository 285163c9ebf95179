package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;

/** Numbers the terms of the rules that a search watches, so that a run can keep their values in an array. */
final class TermIndex {
    static final int UNKNOWN = -1;

    private final IdentityHashMap<Term, Entry> entries = new IdentityHashMap<>();
    private final List<Integer> sizes = new ArrayList<>();

    /**
     * Where a term's value is kept.
     *
     * @param slot its place among the terms of its rule
     * @param id its place among all terms
     */
    record Entry(int rule, int slot, int id) {}

    void add(Logic logic) {
        int rule = sizes.size();
        int first = entries.size();
        for (Term root : logic.terms()) {
            root.visit(term -> entries.putIfAbsent(term, new Entry(rule, entries.size() - first, entries.size())));
        }
        sizes.add(entries.size() - first);
    }

    @Nullable
    Entry find(Term term) {
        return entries.get(term);
    }

    /** A term that the search made itself belongs to the rule of its first operand. */
    int ruleOf(Term term) {
        Entry entry = find(term);
        return entry != null
                ? entry.rule()
                : term.operands().isEmpty() ? UNKNOWN : ruleOf(term.operands().get(0));
    }

    int ruleCount() {
        return sizes.size();
    }

    int sizeOf(int rule) {
        return rule == UNKNOWN ? 0 : sizes.get(rule);
    }
}
