package org.rubric.toolkit.input.odm;

import java.nio.file.Path;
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
import org.rubric.syntax.Names;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/**
 * The clinical data in ODM files. A first pass counts each subject's elements, so that the second can hand a casebook on
 * as soon as it is whole. It also finds a damaged file before there is any outcome.
 */
public final class OdmData implements CasebookFormat {
    static final String CLINICAL_DATA = "ClinicalData";

    private static final String KEY = "SubjectKey";

    private final Study study;
    private final InputListener listener;
    private final List<Path> files = new ArrayList<>();
    private final Map<String, Integer> awaited = new HashMap<>();

    public OdmData(Study study, InputListener listener) {
        this.study = study;
        this.listener = listener;
    }

    /** Takes a file if it has clinical data, and says whether it has. */
    @Override
    public boolean accept(DataFile data) {
        Path path = data.path();
        if (!OdmFile.hasItsName(path)) {
            return false;
        }
        List<String> subjects = new ArrayList<>();
        eachSubject(path, file -> {
            subjects.add(file.attribute(KEY));
            file.skip();
        });
        subjects.forEach(subject -> awaited.merge(subject, 1, Integer::sum));
        return !subjects.isEmpty() && files.add(path);
    }

    @Override
    public void read(BiConsumer<String, Supplier<Casebook>> casebooks, Consumer<Outcome> faults) {
        Map<String, SubjectReader> open = new HashMap<>();
        Map<String, String> spelled = new HashMap<>();
        for (Path path : files) {
            Set<String> subjects = new HashSet<>();
            LongAdder values = new LongAdder();
            eachSubject(path, file -> {
                Element data = file.element();
                String subject = data.get(KEY);
                if (subject.isBlank()) {
                    faults.accept(Outcome.dataError(
                            null, null, "this SubjectData has no SubjectKey, so it is left out", data.place()));
                    return;
                }
                subjects.add(subject);
                SubjectReader reader = open.computeIfAbsent(
                        subject,
                        key -> new SubjectReader(
                                new Casebook(study, key), oid -> spelled.computeIfAbsent(oid, Names::spell), faults));
                values.add(reader.read(data, file.isTransactional()));
                if (awaited.merge(subject, -1, Integer::sum) == 0) {
                    open.remove(subject);
                    reader.casebook().ifPresent(casebook -> casebooks.accept(subject, () -> casebook));
                }
            });
            listener.note(path + " has " + Display.count(subjects.size(), "subject") + " and "
                    + Display.count(values.sum(), "value"));
        }
    }

    private static void eachSubject(Path path, Consumer<OdmFile> reader) {
        try (OdmFile file = OdmFile.open(path)) {
            if (file.isOdm()) {
                eachSubject(file, reader);
                file.finish();
            }
        }
    }

    /** Some producers put the clinical data inside the study. */
    private static void eachSubject(OdmFile file, Consumer<OdmFile> reader) {
        for (String name = file.nextChild(); name != null; name = file.nextChild()) {
            switch (name) {
                case "SubjectData" -> reader.accept(file);
                case "Study", CLINICAL_DATA -> eachSubject(file, reader);
                default -> file.skip();
            }
        }
    }
}
