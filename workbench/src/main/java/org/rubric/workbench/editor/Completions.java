package org.rubric.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.editing.EditorCursor;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.workbench.project.Project;

/**
 * What can be written at the cursor, in one field of a draft.
 *
 * @param from where the word that is being typed starts
 */
public record Completions(int from, List<Option> options) {
    private static final Completions NONE = new Completions(0, List.of());

    /** One word, with what it is. */
    public record Option(String text, Word.Category category, String detail, String help) {
        static Option of(Word word) {
            return new Option(word.text(), word.category(), word.detail(), word.help());
        }
    }

    public static Completions at(Project project, Draft draft, List<?> field, int offset) {
        if (draft.nameProblem(project.namesIn(draft.section())) != null) {
            return NONE;
        }
        DraftText text = CheckedDraft.textOf(project, draft);
        SourceText value = text.textOf(field);
        if (value == null || offset < 0 || offset > value.text().length()) {
            return NONE;
        }
        int inFile = value.span(offset, offset).inFile().start();
        Path file = draft.section().file();
        EditorCursor cursor = project.rules() instanceof StudyRuleSet study
                ? EditorCursor.inRulesOf(study.study().design(), text.file(), inFile)
                : EditorCursor.find(file, text.file(), inFile, project::text);
        if (cursor == null) {
            return NONE;
        }
        Cursor.Proposals proposals = cursor.cursor().proposals();
        return new Completions(
                Math.min(
                        offset,
                        FieldProblem.change(value, proposals.typed(), "").from()),
                proposals.words().stream().map(Option::of).toList());
    }
}
