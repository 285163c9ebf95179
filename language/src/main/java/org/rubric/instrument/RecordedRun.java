package org.rubric.instrument;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.model.casebook.Instance;
import org.rubric.model.value.Blank;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.RuleMetadata;

/** What each term of a rule gave in one run: a value, a {@link BlankResult} or an error. */
final class RecordedRun {
    private final RuleMetadata outline;
    private final String occasion;
    private final IdentityHashMap<Term, Object> values = new IdentityHashMap<>();

    /** The full path of each read of a casebook whose place exists. */
    private final IdentityHashMap<Term, String> paths = new IdentityHashMap<>();

    private final IdentityHashMap<Term, String> remarks = new IdentityHashMap<>();
    private Object result = Blank.BLANK;

    RecordedRun(RuleMetadata outline, String occasion) {
        this.outline = outline;
        this.occasion = occasion;
    }

    RuleMetadata outline() {
        return outline;
    }

    String occasion() {
        return occasion;
    }

    void put(Term term, Object value) {
        values.put(term, value);
    }

    void place(CasebookReference read, @Nullable Instance place) {
        if (place != null) {
            paths.put(read, read.pathAt(place));
        }
    }

    void remark(Term term, String remark) {
        remarks.put(term, remark);
    }

    String remark(Term term) {
        return remarks.getOrDefault(term, "");
    }

    /** Takes over a term and all below it. */
    void copy(Term term, RecordedRun other) {
        term.visit(part -> {
            values.compute(part, (key, own) -> other.value(part));
            paths.compute(part, (key, own) -> other.path(part));
            remarks.put(part, other.remark(part));
        });
    }

    void end(Object value) {
        result = value;
    }

    /** Null if the term was not reached. */
    @Nullable
    Object value(Term term) {
        return values.get(term);
    }

    @Nullable
    String path(Term term) {
        return paths.get(term);
    }

    boolean hasFailed() {
        return values.values().stream().anyMatch(EvaluationException.class::isInstance);
    }

    boolean hasFired() {
        return !hasFailed() && outline.firing().fires(result);
    }
}
