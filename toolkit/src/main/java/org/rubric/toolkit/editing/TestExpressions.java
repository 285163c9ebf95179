package org.rubric.toolkit.editing;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.completion.DeclaredWords;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.rules.RuleSet;

/** Knows which values of a file of tests are names. */
record TestExpressions(DocumentNode top, Path path, Function<Path, SourceText> files) {
    @Nullable
    EditedExpression at(ValueAtCursor atCursor) {
        if (atCursor.isAt("test")) {
            return atCursor.fileBeside(path);
        } else if (atCursor.isAt("cases/*/like")) {
            return atCursor.oneOf(DeclaredWords.keys(top.get("cases"), Word.Category.PART, "case").stream()
                    .takeWhile(other -> !other.text()
                            .equals(requireNonNull(atCursor.holder(2).key()).text()))
                    .toList());
        }
        return atCursor.isAt("cases/*/(expect|expect_not)(/rule)?") ? atCursor.oneOf(rules()) : null;
    }

    /** Empty if the rules cannot be run. The check of this file reports why. */
    private List<Word> rules() {
        try {
            Diagnostics diagnostics = Diagnostics.withoutLint();
            RuleSet<?> file =
                    RuleSets.open(path.resolveSibling(top.get("test").text().strip()), files, diagnostics);
            return file.canRun(diagnostics)
                    ? file.rules().keySet().stream()
                            .map(name -> Word.of(name, Word.Category.VARIABLE, "rule"))
                            .toList()
                    : List.of();
        } catch (UnreadableFileException | InvalidPathException e) {
            return List.of();
        }
    }
}
