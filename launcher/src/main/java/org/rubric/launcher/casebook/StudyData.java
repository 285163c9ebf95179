package org.rubric.launcher.casebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.data.FileType;
import org.rubric.launcher.data.JsonLines;
import org.rubric.launcher.listing.Listings;
import org.rubric.launcher.odm.OdmData;
import org.rubric.launcher.odm.OdmFile;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;
import org.rubric.model.study.Table;
import org.rubric.read.CasebookReader;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;

/** The files that hold a study's data. */
public final class StudyData {
    private final Study study;
    private final Console console;
    private final List<TableSource> tables = new ArrayList<>();
    private final List<Path> casebookFiles = new ArrayList<>();
    private final List<DataFile> passedOver = new ArrayList<>();
    private final Listings listings;
    private final OdmData odm;

    /** Sorts the files by what they hold, and refuses a set from which something is missing. */
    public StudyData(Study study, List<DataFile> files, Console console) {
        this.study = study;
        this.console = console;
        this.listings = new Listings(study, console);
        this.odm = new OdmData(study, console);
        List<DataFile> others = new ArrayList<>(files);
        List<String> missing = new ArrayList<>();
        for (Table table : study.tables()) {
            List<DataFile> found = TableSource.filesOf(table, study.tables(), files);
            found.forEach(file -> tables.add(new TableSource(table, file)));
            others.removeAll(found);
            if (found.isEmpty()) {
                missing.add(table.file());
            }
        }

        others.removeIf(file -> (file.named() || tables.isEmpty()) && addExport(file));
        boolean hasExports = !listings.isEmpty() || !odm.isEmpty();
        for (DataFile file : others) {
            // Beside tables, JSON Lines in a folder are more likely the outcomes of an earlier run.
            if (file.type() == FileType.JSON_LINES && (file.named() || (tables.isEmpty() && !hasExports))) {
                casebookFiles.add(file.path());
            } else if (file.named() && OdmFile.hasItsName(file.path())) {
                throw new UnreadableFileException(
                        file.path() + " has no ODM clinical data to run on; name a file that has, or use rubric check");
            } else if (file.named()) {
                throw new UnreadableFileException(Suggestions.withHint(
                        file.path()
                                + " is not a table under the study's tables:, a Veeva listing or extract, or a .jsonl file of casebooks",
                        file.name(),
                        missing));
            } else {
                passedOver.add(file);
            }
        }
        if (!missing.isEmpty() && (!tables.isEmpty() || (casebookFiles.isEmpty() && !hasExports))) {
            reportMissing(missing, !files.isEmpty() && files.stream().allMatch(DataFile::named));
        } else if (tables.isEmpty() && casebookFiles.isEmpty() && !hasExports) {
            throw new UnreadableFileException(
                    "there is no data to run on: the study has no tables:, and no Veeva listing or extract, ODM data or .jsonl file of casebooks was found");
        }
        DataFile.notePassedOver(passedOver, "no table of the study", console);
    }

    /** Takes a file that another system exported, and says whether it is one. */
    private boolean addExport(DataFile file) {
        return OdmFile.hasItsName(file.path()) ? odm.add(file.path()) : listings.add(file);
    }

    /** The files of a folder that are not read. */
    public List<DataFile> passedOver() {
        return passedOver;
    }

    private void reportMissing(List<String> missing, boolean chosenByUser) {
        String names = String.join(", ", missing);
        if (!chosenByUser) {
            throw new UnreadableFileException("the data lacks " + names + ", which the study lists under tables:\n"
                    + "To run on some of the tables only, name their files instead of the folder.");
        }
        console.note("not given, so rules see no data from: " + names);
    }

    /** Gives every casebook, in the order in which subjects first appear, and every fault as it is found. */
    public void read(Consumer<Casebook> casebooks, Consumer<Outcome> faults) {
        readLazily(casebook -> casebooks.accept(casebook.get()), faults);
    }

    /** The same, but the work of making a casebook may be left to the thread that asks for it, once. */
    public void readLazily(Consumer<Supplier<Casebook>> receiver, Consumer<Outcome> faults) {
        TableImport fromTables = new TableImport(study, console, tables);
        fromTables.tellFaults(faults);
        Set<String> subjects = new HashSet<>(fromTables.subjects());
        fromTables.subjects().forEach(subject -> receiver.accept(() -> fromTables.casebook(subject)));
        Consumer<Casebook> casebooks = casebook -> receiver.accept(() -> casebook);
        Consumer<Casebook> once = casebook -> {
            if (subjects.add(casebook.subject())) {
                casebooks.accept(casebook);
            } else {
                faults.accept(Outcome.dataError(
                        casebook.subject(),
                        null,
                        "this subject is in two kinds of data, and only the first is read",
                        Map.of()));
            }
        };
        listings.read(once, faults);
        odm.read(once, faults);
        for (Path file : casebookFiles) {
            JsonLines.read(file, (line, place) -> {
                CasebookReader.Result result = CasebookReader.read(study, line);
                Casebook casebook = result.casebook();
                if (casebook != null && !subjects.add(casebook.subject())) {
                    faults.accept(Outcome.dataError(
                            casebook.subject(),
                            null,
                            "this subject has a casebook already, so this one is left out",
                            place));
                    return;
                }
                result.faults()
                        .forEach(fault -> faults.accept(
                                Outcome.dataError(fault.subject(), fault.target(), fault.message(), place)));
                if (casebook != null) {
                    casebooks.accept(casebook);
                }
            });
        }
    }
}
