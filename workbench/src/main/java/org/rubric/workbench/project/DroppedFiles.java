package org.rubric.workbench.project;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.RuleFileKind;
import org.rubric.read.TestReader;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.rules.study.VendorDesigns;

/** Tells the rules from the data among files that were dropped together. */
public final class DroppedFiles {
    private static final int NOT_RULES = Integer.MAX_VALUE;

    private DroppedFiles() {}

    /**
     * Opens the file of rules that names most of the others. A workbook may be a design or a table, so each is tried. If none
     * can be used, this throws the error of the likeliest.
     */
    public static Project open(Path folder, Function<Selection, Project> opener) {
        List<Path> files =
                DataFile.list(List.of(folder)).stream().map(DataFile::path).toList();
        List<Path> candidates = files.stream()
                .filter(file -> rank(file) != NOT_RULES)
                .sorted(Comparator.comparingInt(DroppedFiles::rank))
                .toList();
        if (candidates.isEmpty()) {
            Path only = files.stream().findFirst().orElseThrow(() -> new InvalidValueException("no file was dropped"));
            return opener.apply(new Selection(only, List.of(), folder));
        }
        Project best = null;
        RuntimeException firstError = null;
        for (Path candidate : candidates) {
            if (rank(candidate) > rank(candidates.get(0))
                    && (best != null || !VendorDesigns.isDesign(candidates.get(0)))) {
                break;
            }
            try {
                Project opened = opener.apply(new Selection(candidate, List.of(folder), folder));
                best = best == null
                                || opened.rules().files().size()
                                        > best.rules().files().size()
                        ? opened
                        : best;
            } catch (InvalidValueException | UnreadableFileException e) {
                firstError = firstError == null ? e : firstError;
            }
        }
        if (best == null) {
            throw requireNonNull(firstError);
        }
        return best;
    }

    /** Lower for a likelier file of rules. */
    private static int rank(Path file) {
        if (TestReader.isTestName(file.toString())) {
            return NOT_RULES;
        } else if (VendorDesigns.isDesign(file)) {
            return 2;
        }
        return switch (FileType.of(file)) {
            case YAML -> 0;
            case FORMULA, SIGNAL, CONDITION -> 1;
            case JSON ->
                RuleFileKind.recognize(file.toString(), TextFiles.read(file).text()) == null ? 3 : 1;
            default -> NOT_RULES;
        };
    }
}
