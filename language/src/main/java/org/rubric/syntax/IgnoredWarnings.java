package org.rubric.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The warnings that users have said they do not want. */
final class IgnoredWarnings {
    private final Set<String> everywhere = new HashSet<>();
    private final Set<InRule> inRules = new HashSet<>();
    private final Map<String, List<Span>> stretches = new HashMap<>();

    private record InRule(String file, String rule, String code) {}

    void add(String code) {
        everywhere.add(code);
    }

    void add(String code, String file, String rule) {
        inRules.add(new InRule(file, rule, code));
    }

    void add(String code, Span stretch) {
        stretches.computeIfAbsent(code, key -> new ArrayList<>()).add(stretch.inFile());
    }

    boolean cover(Diagnostic diagnostic) {
        String code = diagnostic.code();
        String rule = diagnostic.rule();
        Span place = diagnostic.span();
        return !diagnostic.isError()
                && (everywhere.contains(code)
                        || (rule != null
                                && inRules.contains(new InRule(place.source().name(), rule, code)))
                        || stretches.getOrDefault(code, List.of()).stream()
                                .anyMatch(stretch -> stretch.contains(place.inFile())));
    }
}
