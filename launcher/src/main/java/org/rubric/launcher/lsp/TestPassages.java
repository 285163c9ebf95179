package org.rubric.launcher.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.read.DocumentNode;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.completion.Declarations;
import org.rubric.toolkit.completion.Passage;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.rules.RuleSet;

/** Knows which values of a file of tests are names. */
record TestPassages(DocumentNode top, Path path, Workspace workspace) {
    @Nullable
    Passage at(Slot slot) {
        if (slot.isAt("test")) {
            return slot.fileBeside(path);
        } else if (slot.isAt("cases/*/like")) {
            return slot.oneOf(Declarations.keys(top.get("cases"), Word.Sort.PART, "case").stream()
                    .takeWhile(other -> !other.text()
                            .equals(requireNonNull(slot.holder(2).key()).text()))
                    .toList());
        }
        return slot.isAt("cases/*/(expect|expect_not)(/rule)?") ? slot.oneOf(rules()) : null;
    }

    /** None if they cannot be run, which the check of this file reports. */
    private List<Word> rules() {
        try {
            Diagnostics diagnostics = Diagnostics.withoutLint();
            RuleSet<?> file =
                    RuleSets.open(path.resolveSibling(top.get("test").text().strip()), workspace::read, diagnostics);
            return file.canRun(diagnostics)
                    ? file.rules().keySet().stream()
                            .map(name -> Word.of(name, Word.Sort.VARIABLE, "rule"))
                            .toList()
                    : List.of();
        } catch (UnreadableFileException | InvalidPathException e) {
            return List.of();
        }
    }
}
