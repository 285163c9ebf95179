package org.rubric.toolkit.input.odm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Study;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/**
 * Keeps the subjects of different studies apart. If the data has the design's own study, other studies are left out. If
 * not, nothing says which study is meant, so all are read, and a subject key that an earlier study has too gets a prefix.
 */
final class SubjectNames {
    private final Map<String, Map<String, String>> namesByStudy = new HashMap<>();

    SubjectNames(Study design, List<FileOutline> files, StudyLinks links, InputListener listener) {
        Map<String, Set<String>> keysByStudy = new LinkedHashMap<>();
        for (FileOutline file : files) {
            file.subjectsByStudy()
                    .forEach((study, subjects) -> keysByStudy
                            .computeIfAbsent(study, key -> new LinkedHashSet<>())
                            .addAll(subjects.keySet()));
        }
        Set<String> declared = design.settings().odm().studies();
        Set<String> own = links.withLinked(declared);
        boolean hasOwn = keysByStudy.keySet().stream().anyMatch(own::contains);
        List<String> studies = new ArrayList<>(keysByStudy.keySet());
        studies.sort(Comparator.comparing(study -> !study.equals(design.name())));
        Map<String, String> firstStudyByKey = new HashMap<>();
        for (String study : studies) {
            Set<String> keys = keysByStudy.getOrDefault(study, Set.of());
            boolean foreign = !declared.isEmpty() && !study.isEmpty() && !own.contains(study);
            String which = "study " + study + " is not the design's study, "
                    + declared.stream().findFirst().orElse("");
            if (foreign && hasOwn) {
                listener.note(which + ", or one of its sites, so its data is left out: "
                        + Display.count(keys.size(), "subject"));
                continue;
            } else if (foreign) {
                listener.note(which + ". Its data is read all the same, because there is no other");
            }
            Set<String> same = links.withLinked(List.of(study));
            Map<String, String> names = new HashMap<>();
            List<String> renamed = new ArrayList<>();
            for (String key : keys) {
                String first = firstStudyByKey.computeIfAbsent(key, any -> study);
                boolean apart = !hasOwn && !same.contains(first) && !study.isEmpty() && !first.isEmpty();
                names.put(key, apart ? study + "/" + key : key);
                if (apart) {
                    renamed.add(study + "/" + key);
                }
            }
            if (!renamed.isEmpty()) {
                listener.note("study " + study + " has subject keys that another study has too. They are kept apart as "
                        + Display.some(renamed));
            }
            namesByStudy.put(study, names);
        }
    }

    /** The subject's name in outcomes, or null if its study is left out. */
    @Nullable
    String of(String study, String subjectKey) {
        return namesByStudy.getOrDefault(study, Map.of()).get(subjectKey);
    }
}
