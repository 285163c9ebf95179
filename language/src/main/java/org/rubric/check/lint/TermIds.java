package org.rubric.check.lint;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.check.Term;

/**
 * Assigns a number to each term. Terms that mean the same get the same number, however they are spelt, spaced or
 * defined.
 */
public final class TermIds {
    private final IdentityHashMap<Term, Shape> byTerm = new IdentityHashMap<>();
    private final Map<List<Object>, Shape> byParts = new HashMap<>();

    /** Equal only to itself. */
    public static final class Shape {
        private final int number;
        private final boolean readsData;

        private Shape(int number, boolean readsData) {
            this.number = number;
            this.readsData = readsData;
        }

        boolean precedes(Shape other) {
            return number < other.number;
        }

        public boolean readsData() {
            return readsData;
        }
    }

    public Shape of(Term term) {
        Shape shape = byTerm.get(term);
        if (shape != null) {
            return shape;
        }
        List<Object> parts = new ArrayList<>();
        parts.add(term.head());
        boolean readsData =
                term.operands().isEmpty() && (term instanceof Term.Reference || term instanceof Term.OfDialect);
        for (Term operand : term.operands()) {
            Shape part = of(operand);
            parts.add(part);
            readsData |= part.readsData;
        }
        Shape fresh = new Shape(byParts.size(), readsData);
        shape = requireNonNullElse(byParts.putIfAbsent(parts, fresh), fresh);
        byTerm.put(term, shape);
        return shape;
    }
}
