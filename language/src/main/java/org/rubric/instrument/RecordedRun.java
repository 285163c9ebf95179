package org.rubric.instrument;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.model.casebook.Instance;
import org.rubric.model.value.Blank;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.RuleMetadata;

/** The result of each term of a rule in one run: a value, a {@link BlankResult} or an error. */
final class RecordedRun {
    private final RuleMetadata metadata;
    private final String occasion;
    private final IdentityHashMap<Term, Object> values = new IdentityHashMap<>();

    /** The full path of each read of a casebook whose place exists. */
    private final IdentityHashMap<Term, String> paths = new IdentityHashMap<>();

    private final IdentityHashMap<Term, String> remarks = new IdentityHashMap<>();
    private Object result = Blank.BLANK;

    RecordedRun(RuleMetadata metadata, String occasion) {
        this.metadata = metadata;
        this.occasion = occasion;
    }

    RuleMetadata metadata() {
        return metadata;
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

    /** Copies the results of a term and of all the terms below it. */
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
        return !hasFailed() && metadata.firing().fires(result);
    }
}
