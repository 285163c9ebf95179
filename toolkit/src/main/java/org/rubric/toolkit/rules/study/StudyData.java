package org.rubric.toolkit.rules.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.value.ValueText;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.guess.TableAdvice;
import org.rubric.toolkit.input.jsonl.CasebookLines;
import org.rubric.toolkit.input.mapped.MappedTables;
import org.rubric.toolkit.rules.RunData;

/** The files that hold a study's data, sorted by their formats. */
public final class StudyData implements RunData<Casebook> {
    private static final Plan PLAN = new Plan(false, true, "read tables", "run and write", "Running rules", "subject");

    private final InputListener listener;
    private final UnaddedData unadded;
    private final Set<String> subjects = new HashSet<>();

    /** The formats that took a file, in the order in which they are read. */
    private final List<CasebookFormat> formats = new ArrayList<>();

    private final List<DataFile> files;

    /**
     * Refuses a set of files from which something is missing.
     *
     * @param exports the formats of other systems, which are known by their content
     */
    public StudyData(Study study, List<DataFile> given, List<CasebookFormat.Factory> exports, InputListener listener) {
        this.listener = listener;
        this.unadded = new UnaddedData(study);
        List<DataFile> others = new ArrayList<>(given);
        MappedTables tables = new MappedTables(study, given, listener);
        boolean hasTables = others.removeIf(tables::accept);
        if (hasTables) {
            formats.add(tables);
        }
        offer(
                others,
                exports.stream().map(format -> format.open(study, listener)).toList());
        offer(others, List.of(new CasebookLines(study, subjects::contains)));
        others.stream().filter(DataFile::named).findFirst().ifPresent(file -> {
            throw unknown(file, tables.missing(), TableAdvice.of(study, others));
        });
        if (!tables.missing().isEmpty() && (hasTables || formats.isEmpty())) {
            reportMissing(tables.missing(), !given.isEmpty() && given.stream().allMatch(DataFile::named));
        } else if (formats.isEmpty()) {
            throw new UnreadableFileException(
                    "there is no data to run on: the study has no tables:, and no Veeva listing or extract, ODM data or .jsonl file of casebooks was found"
                            + TableAdvice.of(study, others));
        }
        DataFile.notePassedOver(others, "no table of the study", listener);
        this.files = given.stream().filter(file -> !others.contains(file)).toList();
    }

    /**
     * Gives each file to the first of these formats that takes it, and removes it from the list. Once other formats have found
     * data, only files that the user named are offered: JSON Lines beside tables are more likely an earlier run's outcomes.
     */
    private void offer(List<DataFile> left, List<CasebookFormat> candidates) {
        boolean onlyNamed = !formats.isEmpty();
        Set<CasebookFormat> takers = new HashSet<>();
        left.removeIf(file -> {
            Optional<CasebookFormat> taker = candidates.stream()
                    .filter(format -> (file.named() || !onlyNamed) && format.accept(file))
                    .findFirst();
            taker.ifPresent(takers::add);
            return taker.isPresent();
        });
        candidates.stream().filter(takers::contains).forEach(formats::add);
    }

    private static UnreadableFileException unknown(DataFile file, List<String> missingTables, String advice) {
        return new UnreadableFileException(
                FileType.of(file.path()) == FileType.ODM
                        ? file.path() + " has no ODM clinical data to run on; name a file that has, or use rubric check"
                        : Suggestions.withHint(
                                        file.path()
                                                + " is not a table under the study's tables:, a Veeva listing or extract, or a .jsonl file of casebooks",
                                        file.name(),
                                        missingTables)
                                + advice);
    }

    private void reportMissing(List<String> missing, boolean chosenByUser) {
        String names = String.join(", ", missing);
        if (!chosenByUser) {
            throw new UnreadableFileException(
                    "the data lacks " + names + ", which the study lists under tables:\n"
                            + "If a file has a new name, write that name in the study. To run on some of the tables only, name their files instead of the folder.");
        }
        listener.note("not given, so rules see no data from: " + names);
    }

    @Override
    public void read(Consumer<Supplier<Casebook>> casebooks, Consumer<Outcome> dataErrors) {
        readFormats(casebooks, dataErrors);
        if (subjects.isEmpty()) {
            listener.note("the data holds no subject, so no rule ran");
        }
    }

    /** Builds every casebook on this thread, for a caller that keeps them. */
    public void readAll(Consumer<Casebook> casebooks, Consumer<Outcome> dataErrors) {
        readFormats(casebook -> casebooks.accept(casebook.get()), dataErrors);
    }

    private void readFormats(Consumer<Supplier<Casebook>> casebooks, Consumer<Outcome> dataErrors) {
        for (CasebookFormat format : formats) {
            format.read(
                    (subject, casebook) -> {
                        if (subjects.add(subject)) {
                            casebooks.accept(casebook);
                        } else {
                            dataErrors.accept(Outcome.dataError(
                                    subject,
                                    null,
                                    "this subject is in two kinds of data, and only the first is read",
                                    Map.of()));
                        }
                    },
                    dataErrors);
        }
    }

    @Override
    public void review(Casebook casebook, List<Outcome> outcomes) {
        unadded.count(casebook, outcomes);
    }

    @Override
    public void finish() {
        unadded.report(listener);
    }

    @Override
    public Plan plan() {
        return PLAN;
    }

    @Override
    public List<DataFile> files() {
        return files;
    }

    @Override
    public String subjectOf(Casebook casebook) {
        return casebook.subject();
    }

    @Override
    public String siteOf(Casebook casebook) {
        return ValueText.of(casebook.field(Owner.SITE, Owner.NAME));
    }

    @Override
    public Map<String, Long> counts() {
        return Map.of("Subjects", (long) subjects.size());
    }
}
