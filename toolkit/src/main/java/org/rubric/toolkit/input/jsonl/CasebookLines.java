package org.rubric.toolkit.input.jsonl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;
import org.rubric.read.CasebookReader;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.JsonLines;

/** Casebooks as JSON Lines: one subject on each line, with values keyed by the paths that rules use. */
public final class CasebookLines implements CasebookFormat {
    private final Study study;
    private final Predicate<String> isAlreadyRead;
    private final List<Path> files = new ArrayList<>();

    /** Takes the test for a subject that already has a casebook, so that the error for a second one can name its line. */
    public CasebookLines(Study study, Predicate<String> isAlreadyRead) {
        this.study = study;
        this.isAlreadyRead = isAlreadyRead;
    }

    @Override
    public boolean accept(DataFile file) {
        return file.type() == FileType.JSON_LINES && files.add(file.path());
    }

    @Override
    public void read(BiConsumer<String, Supplier<Casebook>> subjects, Consumer<Outcome> dataErrors) {
        for (Path file : files) {
            JsonLines.read(file, (line, place) -> {
                CasebookReader.Result result = CasebookReader.read(study, line);
                Casebook casebook = result.casebook();
                if (casebook != null && isAlreadyRead.test(casebook.subject())) {
                    dataErrors.accept(Outcome.dataError(
                            casebook.subject(),
                            null,
                            "this subject has a casebook already, so this one is left out",
                            place));
                    return;
                }
                result.faults()
                        .forEach(fault -> dataErrors.accept(
                                Outcome.dataError(fault.subject(), fault.target(), fault.message(), place)));
                if (casebook != null) {
                    subjects.accept(casebook.subject(), () -> casebook);
                }
            });
        }
    }
}
