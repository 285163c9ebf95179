package org.rubric.launcher.lsp;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.completion.CollectionVocabulary;
import org.rubric.toolkit.completion.Passage;
import org.rubric.toolkit.completion.SurveyWords;
import org.rubric.toolkit.completion.Vocabulary;

/** Knows which values of a collection are expressions or names. */
record CollectionPassages(DocumentNode top, Path path, Workspace workspace) {
    @Nullable
    Passage at(Slot slot) {
        Vocabulary vocabulary = new CollectionVocabulary(top, this::survey);
        if (slot.isAt("surveys/*/file")) {
            return slot.fileBeside(path);
        } else if (slot.isAt("variables/*|rules/*/trigger")) {
            return new Passage(slot.text(), Passage.Grammar.PATH, vocabulary);
        } else if (slot.isAt("rules/*/(precondition|when|criteria_check/outputs/*)")) {
            return new Passage(slot.text(), Passage.Grammar.FORMULA, vocabulary, earlier(slot));
        }
        return slot.isAt("rules/*/notify/message") ? slot.hole(vocabulary, earlier(slot)) : null;
    }

    private static List<SourceText> earlier(Slot slot) {
        return slot.earlier(slot.holder(2), "trigger", "precondition", "when");
    }

    private @Nullable SurveyWords survey(String name) {
        try {
            SourceText file = workspace.read(
                    path.resolveSibling(top.get("surveys").get(name).get("file").text()));
            return SurveyPassages.words(Draft.of(file, file.text().length(), true));
        } catch (UnreadableFileException | InvalidPathException e) {
            // The check of the collection reports it.
            return null;
        }
    }
}
