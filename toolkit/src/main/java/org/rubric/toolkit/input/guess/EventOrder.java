package org.rubric.toolkit.input.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The events that tables name, and the order in which subjects have them. Letter case is ignored, as it is in a run. */
final class EventOrder {
    private final List<String> labels = new ArrayList<>();
    private final Map<String, Integer> indexes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Integer, Double> numbers = new HashMap<>();

    /** The events of each subject in each table, in the order of the rows. */
    private final Map<String, Set<Integer>> histories = new HashMap<>();

    /** Takes one row's subject and event, and the event's visit number if the table gives one. */
    void add(String subject, String label, @Nullable Double number) {
        int index = indexes.computeIfAbsent(label, key -> labels.size());
        if (index == labels.size()) {
            labels.add(label);
        }
        histories.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(index);
        if (number != null) {
            numbers.putIfAbsent(index, number);
        }
    }

    /** Takes in the events of another table. */
    void addAll(String table, EventOrder other) {
        new TreeMap<>(other.histories)
                .forEach((subject, events) -> events.forEach(
                        event -> add(table + "\n" + subject, other.labels.get(event), other.numbers.get(event))));
    }

    boolean has(String label) {
        return indexes.containsKey(label);
    }

    /** In no particular order. */
    List<String> labels() {
        return labels;
    }

    /** By visit number if every event has one, and otherwise in the order that most subjects' rows have. */
    List<String> inOrder() {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, labels.size()).boxed().toList());
        if (numbers.size() == labels.size()) {
            left.sort(Comparator.comparing(event -> numbers.getOrDefault(event, 0.0)));
            return left.stream().map(labels::get).toList();
        }
        int[][] before = timesBefore();
        List<String> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            Integer next = left.stream()
                    .min(Comparator.comparingLong(event -> left.stream()
                            .filter(other -> before[other][event] > before[event][other])
                            .count()))
                    .orElseThrow();
            left.remove(next);
            ordered.add(labels.get(next));
        }
        return ordered;
    }

    /** For each two events, how many histories have the first before the second. */
    private int[][] timesBefore() {
        int[][] counts = new int[labels.size()][labels.size()];
        for (Set<Integer> history : histories.values()) {
            List<Integer> events = List.copyOf(history);
            for (int later = 1; later < events.size(); later++) {
                for (int earlier = 0; earlier < later; earlier++) {
                    counts[events.get(earlier)][events.get(later)]++;
                }
            }
        }
        return counts;
    }
}
