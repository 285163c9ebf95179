package org.rubric.benchmarks.calls;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of made-up data, with the members of every {@link Check}. */
public record Visit(
        String position,
        int systolic,
        int diastolic,
        double weight,
        double previous,
        int height,
        LocalDate dosed,
        LocalDate onset,
        String term,
        String value,
        int age,
        boolean diabetes,
        boolean stroke,
        List<Integer> readings) {
    /** A power of two. The rows are varied, so that no branch folds away, and few enough to stay in the caches. */
    static final int ROWS = 4096;

    private static final List<String> TERMS = List.of(
            "Headache",
            "Back pain",
            "Nausea",
            "Abdominal pain upper",
            "Application site erythema",
            "Dizziness",
            "Rash",
            "RASH PRURITIC",
            "Upper respiratory tract infection",
            "Pain in extremity");
    private static final List<String> SYMPTOMS =
            List.of("cough", "nausea", "fever", "hay fever", "vomiting", "fatigue", "chills");

    /** The same rows each time. */
    static List<Visit> seeded() {
        Random random = new Random(1);
        return Stream.generate(() -> draw(random))
                .filter(visit -> !visit.isOnLimit())
                .limit(ROWS)
                .toList();
    }

    private static Visit draw(Random random) {
        int weight = 500 + random.nextInt(600);
        LocalDate dosed = LocalDate.of(2023, 1, 1).plusDays(random.nextInt(700));
        List<String> symptoms = new ArrayList<>(SYMPTOMS);
        Collections.shuffle(symptoms, random);
        return new Visit(
                // As a parser would give it: equal to a rule's constant, but not the same object.
                String.valueOf((random.nextInt(4) == 0 ? "STANDING" : "SUPINE").toCharArray()),
                100 + random.nextInt(60),
                60 + random.nextInt(40),
                weight / 10.0,
                (weight - 100 + random.nextInt(200)) / 10.0,
                150 + random.nextInt(50),
                dosed,
                dosed.plusDays(random.nextInt(60) - 10L),
                TERMS.get(random.nextInt(TERMS.size())),
                String.join("|", symptoms.subList(0, 1 + random.nextInt(4))),
                40 + random.nextInt(50),
                random.nextInt(4) == 0,
                random.nextInt(8) == 0,
                random.ints(3L + random.nextInt(6), 110, 170).boxed().collect(Collectors.toCollection(ArrayList::new)));
    }

    /** At a change of exactly a tenth, the peers' binary arithmetic answers by chance, and Rubric's does not. */
    private boolean isOnLimit() {
        return Math.round(Math.abs(weight - previous) * 100) == Math.round(previous * 10);
    }

    /** A map of some of the members. */
    Map<String, Object> asMap(List<String> names) {
        Map<String, Object> all = Map.ofEntries(
                Map.entry("position", position),
                Map.entry("systolic", systolic),
                Map.entry("diastolic", diastolic),
                Map.entry("weight", weight),
                Map.entry("previous", previous),
                Map.entry("height", height),
                Map.entry("dosed", dosed),
                Map.entry("onset", onset),
                Map.entry("term", term),
                Map.entry("value", value),
                Map.entry("age", age),
                Map.entry("diabetes", diabetes),
                Map.entry("stroke", stroke),
                Map.entry("readings", readings));
        Map<String, Object> map = new HashMap<>();
        names.forEach(name -> map.put(name, all.get(name)));
        return map;
    }
}
