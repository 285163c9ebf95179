package org.rubric.toolkit.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.rules.DesignSnapshot;

/**
 * How the new version of a file differs from the old.
 *
 * @param differences the differences in rules first, then in the design
 * @param newNames the new name of each renamed rule, by its old name
 */
public record Amendment(List<Difference<Declaration>> differences, Map<String, String> newNames) {
    public static Amendment between(RuleFileKind kind, DesignSnapshot before, DesignSnapshot after) {
        // A script is its one rule, and has its name only from its file.
        boolean isScript = kind == RuleFileKind.SCRIPT;
        Map<String, String> newNames = isScript ? Map.of(before.name(), after.name()) : renamings(before, after);
        List<Difference<Declaration>> differences = new ArrayList<>();
        List<Declaration> earlier = new ArrayList<>();
        for (Declaration old : before.declarations()) {
            String name = old.isRule() ? newNames.get(old.name()) : null;
            earlier.add(name == null ? old : old.named(name));
            if (name != null && !isScript) {
                differences.add(new Difference<>(Difference.Change.RENAMED, old, old.named(name)));
            }
        }
        differences.addAll(
                Difference.between(earlier, after.declarations(), Declaration::identity, Declaration::meaning));
        differences.sort(Comparator.comparing(difference -> !difference.latest().isRule()));
        return new Amendment(List.copyOf(differences), newNames);
    }

    /** A rule was renamed if its name is gone, and exactly one new rule says the same. */
    private static Map<String, String> renamings(DesignSnapshot before, DesignSnapshot after) {
        Map<String, Set<Object>> olds = meaningsByName(before);
        Map<String, Set<Object>> news = meaningsByName(after);
        Map<Set<Object>, List<String>> fresh = namesByMeaning(news, olds.keySet());
        Map<String, String> newNames = new HashMap<>();
        namesByMeaning(olds, news.keySet()).forEach((meaning, gone) -> {
            List<String> names = fresh.getOrDefault(meaning, List.of());
            if (gone.size() == 1 && names.size() == 1) {
                newNames.put(gone.get(0), names.get(0));
            }
        });
        return newNames;
    }

    private static Map<String, Set<Object>> meaningsByName(DesignSnapshot snapshot) {
        return snapshot.declarations().stream()
                .filter(Declaration::isRule)
                .collect(Collectors.groupingBy(
                        Declaration::name, Collectors.mapping(Declaration::meaning, Collectors.<Object>toSet())));
    }

    private static Map<Set<Object>, List<String>> namesByMeaning(Map<String, Set<Object>> rules, Set<String> except) {
        return rules.entrySet().stream()
                .filter(rule -> !except.contains(rule.getKey()))
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
    }

    public List<Difference<Declaration>> ofRules() {
        return differences.stream().filter(each -> each.latest().isRule()).toList();
    }

    public List<Difference<Declaration>> ofDesign() {
        return differences.stream().filter(each -> !each.latest().isRule()).toList();
    }
}
