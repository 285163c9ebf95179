package org.rubric.benchmarks.calls;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One made-up signal, in the words of each contender. */
record Signal(String name, String rubric, String spel, Predicate<Happening> java) {
    private static final String ACTIVITY = "ACTIVITY_REPORTED";
    private static final String CONTENT = "CONTENT_READ";
    private static final List<String> MOODS = List.of("good", "low", "tired", "low|tired", "good|rested");

    /**
     * Signals in groups of five: four about one activity, and one about a piece of content. Two of the last group name no
     * identifier, so every event of their code has to be tried against them.
     */
    static List<Signal> generate(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> of(index, index >= count - 2 ? null : String.valueOf(100 + index / 5)))
                .toList();
    }

    private static Signal of(int index, @Nullable String identifier) {
        int limit = 3 + index / 5 % 6;
        String code = index % 5 == 4 ? CONTENT : ACTIVITY;
        Signal start = new Signal(
                "s" + index,
                "code == \"" + code + "\"",
                "code == '" + code + "'",
                event -> event.code().equals(code));
        if (identifier != null) {
            start = start.and(
                    "identifier == \"" + identifier + "\"",
                    "identifier == '" + identifier + "'",
                    event -> event.identifier().equals(identifier));
        }
        return switch (index % 5) {
            case 0 ->
                start.and(
                        "values.PAIN >= " + limit,
                        "values['PAIN'] >= " + limit,
                        event -> (int) requireNonNull(event.values().get("PAIN")) >= limit);
            case 1 ->
                start.and(
                        "anyof(values.MOOD, [\"low\"])",
                        Spel.HELPERS + ".has(values['MOOD'].toString(), 'low')",
                        event -> PlainJava.has(
                                (String) requireNonNull(event.values().get("MOOD")), "low"));
            case 2 ->
                start.and(
                        "values.TAKEN == \"no\"",
                        "values['TAKEN'] == 'no'",
                        event -> "no".equals(event.values().get("TAKEN")));
            case 3 -> start.and("scores > " + 3 * limit, "scores > " + 3 * limit, event -> event.scores() > 3 * limit);
            default -> start;
        };
    }

    private Signal and(String inRubric, String inSpel, Predicate<Happening> inJava) {
        return new Signal(name, rubric + " && " + inRubric, spel + " && " + inSpel, java.and(inJava));
    }

    /** The same events each time, about the activities and content of so many signals. */
    static List<Happening> events(int signals) {
        Random random = new Random(1);
        return Stream.generate(() -> new Happening(
                        String.valueOf((random.nextInt(4) == 0 ? CONTENT : ACTIVITY).toCharArray()),
                        String.valueOf(100 + random.nextInt(signals / 5)),
                        random.nextInt(28),
                        new HashMap<>(Map.of(
                                "PAIN",
                                random.nextInt(11),
                                "MOOD",
                                MOODS.get(random.nextInt(MOODS.size())),
                                "TAKEN",
                                random.nextInt(3) == 0 ? "no" : "yes"))))
                .limit(Visit.ROWS)
                .toList();
    }
}
