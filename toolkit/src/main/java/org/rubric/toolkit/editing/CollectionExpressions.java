package org.rubric.toolkit.editing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.completion.CollectionVocabulary;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.SurveyWords;
import org.rubric.toolkit.completion.Vocabulary;

/** Knows which values of a collection are expressions or names. */
record CollectionExpressions(DocumentNode top, Path path, Function<Path, SourceText> files) {
    @Nullable
    EditedExpression at(ValueAtCursor atCursor) {
        Vocabulary vocabulary = new CollectionVocabulary(top, this::survey);
        if (atCursor.isAt("surveys/*/file")) {
            return atCursor.fileBeside(path);
        } else if (atCursor.isAt("variables/*|rules/*/trigger")) {
            return new EditedExpression(atCursor.text(), EditedExpression.Grammar.PATH, vocabulary);
        } else if (atCursor.isAt("rules/*/(precondition|when|criteria_check/outputs/*)")) {
            return new EditedExpression(
                    atCursor.text(), EditedExpression.Grammar.FORMULA, vocabulary, earlier(atCursor));
        }
        return atCursor.isAt("rules/*/notify/message") ? atCursor.hole(vocabulary, earlier(atCursor)) : null;
    }

    private static List<SourceText> earlier(ValueAtCursor atCursor) {
        return atCursor.earlier(atCursor.holder(2), "trigger", "precondition", "when");
    }

    private @Nullable SurveyWords survey(String name) {
        try {
            SourceText file = files.apply(
                    path.resolveSibling(top.get("surveys").get(name).get("file").text()));
            return SurveyExpressions.words(RepairedDocument.of(file, file.text().length(), true));
        } catch (UnreadableFileException | InvalidPathException e) {
            // The check of the collection reports it.
            return null;
        }
    }
}
