package org.rubric.toolkit.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Study;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.SurveyWords;

/** An editor's cursor, placed in the expression or name that it is in. */
public record EditorCursor(Cursor cursor, Quoting quoting) {
    /** Null if the cursor is in no expression or name, as in a key or a label. */
    public static @Nullable EditorCursor find(
            Path path, SourceText file, int offset, Function<Path, SourceText> files) {
        DocumentKind kind = DocumentKind.of(path, file);
        return switch (kind) {
            case FORMULA ->
                in(new EditedExpression(file, EditedExpression.Grammar.FORMULA, List::of), offset, Quoting.NONE);
            case SIGNAL -> {
                SignalKeys keys = new SignalKeys(offset);
                keys.addReads(file);
                yield in(keys.expression(file), offset, Quoting.NONE);
            }
            case STUDY ->
                inValue(RepairedDocument.of(file, offset, false), offset, (repaired, atCursor) -> {
                    Study study = StudyReader.read(repaired.source(), new Diagnostics());
                    return study == null ? null : new StudyExpressions(study, repaired.outline()).at(atCursor);
                });
            case COLLECTION ->
                inValue(
                        RepairedDocument.of(file, offset, false),
                        offset,
                        (repaired, atCursor) ->
                                new CollectionExpressions(repaired.outline(), path, files).at(atCursor));
            case JOURNEY ->
                inValue(
                        RepairedDocument.of(file, offset, false),
                        offset,
                        (repaired, atCursor) -> new JourneyExpressions(repaired.outline(), path, offset).at(atCursor));
            case SURVEY ->
                inValue(RepairedDocument.of(file, offset, true), offset, (repaired, atCursor) -> {
                    SurveyWords words = SurveyExpressions.words(repaired);
                    return words == null ? null : new SurveyExpressions(words).at(atCursor);
                });
            case TEST ->
                inValue(
                        RepairedDocument.of(file, offset, false),
                        offset,
                        (repaired, atCursor) -> new TestExpressions(repaired.outline(), path, files).at(atCursor));
            case OTHER -> null;
        };
    }

    /** The same in a text that holds only some of a study's rules, whose design has been read already. */
    public static @Nullable EditorCursor inRulesOf(Study design, SourceText rules, int offset) {
        return inValue(
                RepairedDocument.of(rules, offset, false),
                offset,
                (repaired, atCursor) -> new StudyExpressions(design, repaired.outline()).at(atCursor));
    }

    /** The offset in a piece of a file, such as a formula, for an offset in the file. */
    public static int offsetIn(SourceText piece, int inFile) {
        return ValueAtCursor.offsetIn(piece, inFile);
    }

    private static @Nullable EditorCursor inValue(
            RepairedDocument repaired,
            int offset,
            BiFunction<RepairedDocument, ValueAtCursor, @Nullable EditedExpression> passages) {
        ValueAtCursor atCursor = ValueAtCursor.at(repaired.outline(), offset);
        EditedExpression expression = atCursor == null ? null : passages.apply(repaired, atCursor);
        return atCursor == null || expression == null
                ? null
                : in(expression, ValueAtCursor.offsetIn(expression.source(), offset), Quoting.of(atCursor));
    }

    private static EditorCursor in(EditedExpression expression, int offset, Quoting quoting) {
        return new EditorCursor(new Cursor(expression, offset), quoting);
    }
}
