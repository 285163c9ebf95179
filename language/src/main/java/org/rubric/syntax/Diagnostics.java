package org.rubric.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects problems. One that is reported twice, as through two uses of a define, is kept once. */
public final class Diagnostics {
    private final Set<Diagnostic> found;
    private final IgnoredWarnings ignoredWarnings;
    private final boolean lints;
    private final @Nullable Diagnostics parent;
    private final @Nullable String rule;
    private final Set<String> errorMessages = new HashSet<>();
    private int errors;

    public Diagnostics() {
        this(new LinkedHashSet<>(), new IgnoredWarnings(), true, null, null);
    }

    private Diagnostics(
            Set<Diagnostic> found,
            IgnoredWarnings ignoredWarnings,
            boolean lints,
            @Nullable Diagnostics parent,
            @Nullable String rule) {
        this.found = found;
        this.ignoredWarnings = ignoredWarnings;
        this.lints = lints;
        this.parent = parent;
        this.rule = rule;
    }

    /** For a caller that only wants to run the rules: the checkers do not search for rules that are valid but wrong. */
    public static Diagnostics withoutLint() {
        return new Diagnostics(new LinkedHashSet<>(), new IgnoredWarnings(), false, null, null);
    }

    /** Whether to search for rules that are valid but wrong. */
    public boolean lints() {
        return lints;
    }

    /** A view that names the rule in all that it reports, and counts only its own errors. */
    public Diagnostics inRule(String name) {
        return new Diagnostics(found, ignoredWarnings, lints, this, name);
    }

    public void error(String code, Span span, String message) {
        error(code, span, message, null);
    }

    public void error(String code, Span span, String message, @Nullable String hint) {
        error(code, span, message, hint, null);
    }

    public void error(String code, Span span, String message, @Nullable String hint, @Nullable Fix fix) {
        // A rule of a workbook often names a deleted part several times, and that is one cause.
        if (rule == null || !span.isInWorkbook() || errorMessages.add(message)) {
            keep(new Diagnostic(Diagnostic.Severity.ERROR, code, message, span, hint, rule, usable(fix)));
        }
        for (Diagnostics view = this; view != null; view = view.parent) {
            view.errors++;
        }
    }

    public void warning(String code, Span span, String message, @Nullable String hint) {
        warning(code, span, message, hint, null);
    }

    public void warning(String code, Span span, String message, @Nullable String hint, @Nullable Fix fix) {
        assert WarningCodes.ALL.contains(code) : "add " + code + " to WarningCodes and docs/warnings.md";
        // The vendor's system exported the workbook, so it has accepted every rule there.
        if (span.isInWorkbook() && WarningCodes.isVendorLimit(code)) {
            return;
        }
        keep(new Diagnostic(Diagnostic.Severity.WARNING, code, message, span, hint, rule, usable(fix)));
    }

    /** A flood of problems is cut off. Warnings may fill only half of the room, so that they cannot hide an error. */
    private void keep(Diagnostic problem) {
        if (found.size() < (problem.isError() ? Limits.PROBLEMS : Limits.PROBLEMS / 2)) {
            found.add(problem);
        } else if (problem.isError() && found.size() == Limits.PROBLEMS) {
            found.add(new Diagnostic(
                    Diagnostic.Severity.ERROR,
                    "too-many-errors",
                    "there are more than " + Limits.show(Limits.PROBLEMS) + " problems, and the rest are left out",
                    problem.span(),
                    "mend the first ones, and check again",
                    rule));
        }
    }

    /** An error for a name that is not among the known ones, with the nearest as its hint and its repair. */
    public void unknown(String code, Span span, String message, String written, Collection<String> known) {
        error(code, span, message, Suggestions.hint(written, known), Suggestions.fix(span, written, known));
    }

    /** Like {@link #unknown}, but reports a warning. */
    public void warnOfUnknown(String code, Span span, String message, String written, Collection<String> known) {
        warning(code, span, message, Suggestions.hint(written, known), Suggestions.fix(span, written, known));
    }

    private static @Nullable Fix usable(@Nullable Fix fix) {
        return fix != null && fix.fitsFile() ? fix : null;
    }

    /** Leaves out the warnings of a code, in every file that is read. */
    public void ignore(String code) {
        ignoredWarnings.add(code);
    }

    /**
     * Leaves out the warnings of a code that a file names. This applies to this view's rule, or to the span if the view
     * has no rule.
     */
    public void ignore(Span code, Span stretch) {
        if (!isWarning(code)) {
            return;
        }
        if (rule == null) {
            ignoredWarnings.add(code.text(), stretch);
        } else {
            ignoredWarnings.add(code.text(), code.source().name(), rule);
        }
    }

    /** Whether the code that a file names is a warning's code. If it is not, that is reported. */
    public boolean isWarning(Span code) {
        boolean known = WarningCodes.ALL.contains(code.text());
        if (!known) {
            unknown("unknown-warning", code, WarningCodes.unknown(code.text()), code.text(), WarningCodes.ALL);
        }
        return known;
    }

    /** Whether a problem of this code was reported, even if it is ignored. */
    public boolean has(String code) {
        return found.stream().anyMatch(problem -> problem.code().equals(code));
    }

    public int errorCount() {
        return errors;
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** Everything reported and not ignored, in the order of the file. */
    public List<Diagnostic> list() {
        return found.stream()
                .filter(problem -> !ignoredWarnings.cover(problem))
                .sorted(Comparator.comparing(
                                (Diagnostic problem) -> problem.span().source().name())
                        .thenComparing(problem -> problem.span().source().cell(), Comparator.nullsFirst(Cell.ORDER))
                        .thenComparingInt(problem -> problem.span().line())
                        .thenComparingInt(problem -> problem.span().inFile().start()))
                .toList();
    }
}
