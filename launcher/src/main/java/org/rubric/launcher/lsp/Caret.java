package org.rubric.launcher.lsp;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Study;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.completion.Passage;
import org.rubric.toolkit.completion.SurveyWords;

/** An editor's cursor, found in the expression or name that has it. */
record Caret(Cursor cursor, Quoting quoting) {
    /** Null where there is neither, as in a key or a label. */
    static @Nullable Caret find(Workspace.Document document, int offset, Workspace workspace) {
        SourceText file = document.source();
        DocumentKind kind = DocumentKind.of(document);
        return switch (kind) {
            case FORMULA -> in(new Passage(file, Passage.Grammar.FORMULA, List::of), offset, Quoting.NONE);
            case SIGNAL -> {
                SignalKeys keys = new SignalKeys(offset);
                keys.addReads(file);
                yield in(keys.passage(file), offset, Quoting.NONE);
            }
            case STUDY ->
                inValue(Draft.of(file, offset, false), offset, (draft, slot) -> {
                    Study study = StudyReader.read(draft.source(), new Diagnostics());
                    return study == null ? null : new StudyPassages(study, draft.outline()).at(slot);
                });
            case COLLECTION ->
                inValue(
                        Draft.of(file, offset, false),
                        offset,
                        (draft, slot) -> new CollectionPassages(draft.outline(), document.path(), workspace).at(slot));
            case JOURNEY ->
                inValue(
                        Draft.of(file, offset, false),
                        offset,
                        (draft, slot) -> new JourneyPassages(draft.outline(), document.path(), offset).at(slot));
            case SURVEY ->
                inValue(Draft.of(file, offset, true), offset, (draft, slot) -> {
                    SurveyWords words = SurveyPassages.words(draft);
                    return words == null ? null : new SurveyPassages(words).at(slot);
                });
            case TEST ->
                inValue(
                        Draft.of(file, offset, false),
                        offset,
                        (draft, slot) -> new TestPassages(draft.outline(), document.path(), workspace).at(slot));
            case OTHER -> null;
        };
    }

    private static @Nullable Caret inValue(
            Draft draft, int offset, BiFunction<Draft, Slot, @Nullable Passage> passages) {
        Slot slot = Slot.at(draft.outline(), offset);
        Passage passage = slot == null ? null : passages.apply(draft, slot);
        return slot == null || passage == null
                ? null
                : in(passage, Slot.offsetIn(passage.source(), offset), Quoting.of(slot));
    }

    private static Caret in(Passage passage, int offset, Quoting quoting) {
        return new Caret(new Cursor(passage, offset), quoting);
    }
}
