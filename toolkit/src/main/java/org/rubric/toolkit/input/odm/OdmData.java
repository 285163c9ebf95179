package org.rubric.toolkit.input.odm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Names;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/**
 * The clinical data in ODM files. A first pass counts each subject's elements, so that the second pass can hand a
 * casebook on as soon as it is complete, and forget it.
 */
public final class OdmData implements CasebookFormat {
    private final Study study;
    private final InputListener listener;
    private final StudyLinks links = new StudyLinks();
    private final List<FileOutline> files = new ArrayList<>();
    private final Set<String> unknownVersions = new HashSet<>();

    public OdmData(Study study, InputListener listener) {
        this.study = study;
        this.listener = listener;
    }

    /** Takes a file if it has clinical data. A file without any is remembered, because it may be a link in a chain. */
    @Override
    public boolean accept(DataFile file) {
        FileOutline outline = FileType.of(file.path()) == FileType.ODM ? FileOutline.of(file, links) : null;
        if (outline == null) {
            return false;
        }
        files.add(outline);
        return !outline.subjectsByStudy().isEmpty();
    }

    @Override
    public void read(BiConsumer<String, Supplier<Casebook>> casebooks, Consumer<Outcome> dataErrors) {
        List<FileOutline> ordered = FileOrder.of(files).stream()
                .filter(file -> !file.subjectsByStudy().isEmpty())
                .toList();
        SubjectNames names = new SubjectNames(study, ordered, links, listener);
        Map<String, Integer> elementsLeft = countElements(ordered, names);
        Map<String, SubjectReader> open = new HashMap<>();
        Map<String, String> spelled = new HashMap<>();
        ItemReader items = new ItemReader(study.settings().odm(), dataErrors);
        for (FileOutline file : ordered) {
            Set<String> subjects = new HashSet<>();
            LongAdder values = new LongAdder();
            file.eachSubject((xml, studyOid, versionOid) -> {
                String key = xml.attribute(FileOutline.SUBJECT_KEY);
                String subject = names.of(studyOid, key);
                if (subject == null) {
                    xml.skip();
                    return;
                }
                Element data = xml.element(SubjectReader::reads);
                if (key.isBlank()) {
                    dataErrors.accept(Outcome.dataError(
                            null, null, "this SubjectData has no SubjectKey, so it is left out", data.place()));
                    return;
                }
                subjects.add(subject);
                SubjectReader reader = open.computeIfAbsent(
                        subject,
                        name -> new SubjectReader(
                                new Casebook(study, name),
                                oid -> spelled.computeIfAbsent(oid, Names::spell),
                                items,
                                dataErrors));
                values.add(reader.read(data, file, version(studyOid, versionOid)));
                if (elementsLeft.merge(subject, -1, Integer::sum) == 0) {
                    open.remove(subject);
                    reader.finish().ifPresent(casebook -> casebooks.accept(subject, () -> casebook));
                }
            });
            listener.note(file.file().path() + " has " + Display.count(subjects.size(), "subject") + " and "
                    + Display.count(values.sum(), "value"));
            noteGaps(file, ordered.get(0).equals(file));
        }
        if (items.roundedNumbers() > 0) {
            listener.note("a whole number with more than " + Numbers.DIGITS
                    + " digits is rounded, so an identifier should be a text. The data has "
                    + Display.number(items.roundedNumbers()));
        }
        if (items.datesWithNoYear() > 0) {
            listener.note("a date with no year is read as left blank on purpose. The data has "
                    + Display.number(items.datesWithNoYear()));
        }
    }

    private static Map<String, Integer> countElements(List<FileOutline> files, SubjectNames names) {
        Map<String, Integer> counts = new HashMap<>();
        for (FileOutline file : files) {
            file.subjectsByStudy()
                    .forEach((study, subjects) -> subjects.forEach((key, count) -> {
                        String subject = names.of(study, key);
                        if (subject != null) {
                            counts.merge(subject, count, Integer::sum);
                        }
                    }));
        }
        return counts;
    }

    /** The design's name for the version that some data states; empty if the design has only one. */
    private String version(String studyOid, String versionOid) {
        List<String> known = study.settings().odm().versions();
        String fullName = Version.fullName(studyOid, versionOid);
        if (known.isEmpty()) {
            return "";
        } else if (known.contains(fullName)) {
            return fullName;
        } else if (known.contains(versionOid)) {
            return versionOid;
        } else if (unknownVersions.add(versionOid)) {
            listener.note("the design has no metadata version \"" + versionOid + "\", so that data is held to version "
                    + known.get(0));
        }
        return known.get(0);
    }

    private void noteGaps(FileOutline file, boolean first) {
        if (FileOrder.followsAnother(file)
                && files.stream().noneMatch(other -> other.oid().equals(file.priorOid()))
                && (file.isTransactional() || !first)) {
            listener.note(file.file().path() + " follows the file with the FileOID " + file.priorOid()
                    + ", which is not among the data. Any values that only that file has are missing");
        }
        if (file.groupsOfNoSubject() > 0) {
            listener.note(file.file().path() + " has " + Display.count(file.groupsOfNoSubject(), "item group")
                    + " outside any SubjectData, which Rubric does not read");
        }
    }
}
