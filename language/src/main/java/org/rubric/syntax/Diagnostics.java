package org.rubric.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects problems. One that is reported twice, as through two uses of a define, is kept once. */
public final class Diagnostics {
    private final Set<Diagnostic> found;
    private final @Nullable Diagnostics parent;
    private final @Nullable String rule;
    private int errors;

    public Diagnostics() {
        this(new LinkedHashSet<>(), null, null);
    }

    private Diagnostics(Set<Diagnostic> found, @Nullable Diagnostics parent, @Nullable String rule) {
        this.found = found;
        this.parent = parent;
        this.rule = rule;
    }

    /** A view that names the rule in all that it reports, and counts only its own errors. */
    public Diagnostics inRule(String name) {
        return new Diagnostics(found, this, name);
    }

    public void error(String code, Span span, String message) {
        error(code, span, message, null);
    }

    public void error(String code, Span span, String message, @Nullable String hint) {
        error(code, span, message, hint, null);
    }

    public void error(String code, Span span, String message, @Nullable String hint, @Nullable Fix fix) {
        found.add(new Diagnostic(Diagnostic.Severity.ERROR, code, message, span, hint, rule, usable(fix)));
        for (Diagnostics view = this; view != null; view = view.parent) {
            view.errors++;
        }
    }

    public void warning(String code, Span span, String message, @Nullable String hint) {
        warning(code, span, message, hint, null);
    }

    public void warning(String code, Span span, String message, @Nullable String hint, @Nullable Fix fix) {
        found.add(new Diagnostic(Diagnostic.Severity.WARNING, code, message, span, hint, rule, usable(fix)));
    }

    /** An error for a name that is not among the known ones, with the nearest as its hint and its repair. */
    public void unknown(String code, Span span, String message, String written, Collection<String> known) {
        error(code, span, message, Suggestions.hint(written, known), Suggestions.fix(span, written, known));
    }

    private static @Nullable Fix usable(@Nullable Fix fix) {
        return fix != null && fix.fitsFile() ? fix : null;
    }

    public int errorCount() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** Everything reported, in the order of the file. */
    public List<Diagnostic> list() {
        return found.stream()
                .sorted(Comparator.comparing(
                                (Diagnostic problem) -> problem.span().source().name())
                        .thenComparing(problem -> problem.span().source().cell(), Comparator.nullsFirst(Cell.ORDER))
                        .thenComparingInt(problem -> problem.span().line())
                        .thenComparingInt(problem -> problem.span().inFile().start()))
                .toList();
    }
}
