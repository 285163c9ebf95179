package org.rubric.workbench.editor;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Fix;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.editing.EditorCursor;
import org.rubric.toolkit.editing.Repairs;

/**
 * A problem of a draft, placed in the text of one of its fields.
 *
 * @param field the keys of the field within the rule; empty for a problem of the whole rule
 */
public record FieldProblem(
        String severity,
        String code,
        String message,
        List<Object> field,
        int from,
        int to,
        @Nullable QuickFix fix) {

    /** A repair, as changes to the text of the same field. */
    public record QuickFix(String title, List<Change> changes) {}

    /** Replaces a stretch of a text. */
    public record Change(int from, int to, String insert) {}

    static FieldProblem ofName(String message) {
        return new FieldProblem("error", "bad-name", message, List.of(), 0, 0, null);
    }

    static FieldProblem of(Diagnostic problem, DraftText text) {
        Span span = problem.span().inFile();
        List<Object> field = span.source().equals(text.file())
                ? requireNonNullElse(text.fieldAt(span.start()), List.of())
                : List.of();
        SourceText value = field.isEmpty() ? null : text.textOf(field);
        if (value == null) {
            return new FieldProblem(problem.severityName(), problem.code(), problem.sentence(), field, 0, 0, null);
        }
        if (value.text().isBlank() && problem.isError() && !(text instanceof DraftText.Script)) {
            return new FieldProblem(
                    problem.severityName(), problem.code(), "this needs to be filled in", field, 0, 0, null);
        }
        Change place = change(value, span, "");
        return new FieldProblem(
                problem.severityName(),
                problem.code(),
                problem.sentence(),
                field,
                place.from(),
                place.to(),
                quickFix(Repairs.inValue(problem), value));
    }

    /** Null unless the repair lies in this field, as it does not for a define of another field. */
    private static @Nullable QuickFix quickFix(@Nullable Fix fix, SourceText value) {
        return fix == null
                        || !fix.edits().stream()
                                .allMatch(edit -> value.whole()
                                        .inFile()
                                        .contains(edit.span().inFile()))
                ? null
                : new QuickFix(
                        fix.title(),
                        fix.edits().stream()
                                .map(edit -> change(value, edit.span(), edit.replacement()))
                                .toList());
    }

    static Change change(SourceText value, Span span, String insert) {
        return new Change(
                EditorCursor.offsetIn(value, span.inFile().start()),
                EditorCursor.offsetIn(value, span.inFile().end()),
                insert);
    }

    public boolean isError() {
        return severity.equals("error");
    }
}
