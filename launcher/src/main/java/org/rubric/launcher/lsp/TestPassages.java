package org.rubric.launcher.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.assist.Declarations;
import org.rubric.launcher.assist.Passage;
import org.rubric.launcher.assist.Word;
import org.rubric.launcher.job.RuleFile;
import org.rubric.read.Outline;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;

/** Knows which values of a file of tests are names. */
record TestPassages(Outline top, Path path, Workspace workspace) {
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
            RuleFile file =
                    RuleFile.read(path.resolveSibling(top.get("test").text().strip()), workspace::read, diagnostics);
            return file.canRun(diagnostics)
                    ? file.harness().rules().keySet().stream()
                            .map(name -> Word.of(name, Word.Sort.VARIABLE, "rule"))
                            .toList()
                    : List.of();
        } catch (UnreadableFileException | InvalidPathException e) {
            return List.of();
        }
    }
}
