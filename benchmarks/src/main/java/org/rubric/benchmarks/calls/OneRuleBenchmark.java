package org.rubric.benchmarks.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** One rule, called on one {@code HashMap} after another. */
public class OneRuleBenchmark extends TimedCase {
    @Param
    public Check check = Check.LIMITS;

    @Param
    public Contender contender = Contender.RUBRIC;

    private final List<Map<String, Object>> rows = new ArrayList<>();
    private Predicate<Map<String, Object>> rule = row -> false;
    private int next;

    @Override
    Contender contender() {
        return contender;
    }

    @Override
    void prepare() {
        List<Visit> visits = Visit.seeded();
        visits.forEach(visit -> rows.add(visit.asMap(check.members())));
        if (contender == Contender.CEL) {
            rows.replaceAll(Cel::adapt);
        }
        rule = switch (contender) {
            case RUBRIC, INTERPRETED -> check.compile(rubric())::test;

            case SPEL -> Spel.onMap(check, rows)::test;
            case CEL -> Cel.compile(check, rows.get(0));
            case AVIATOR -> Aviator.compile(check);
            case MVEL -> Mvel.compile(check, rows.get(0));
            case JEXL -> Jexl.compile(check);
            case JAVA -> PlainJava.onMap(check);
        };
        check.verify(visits, row -> call());
    }

    @Benchmark
    public boolean call() {
        return rule.test(rows.get(next++ & (Visit.ROWS - 1)));
    }

    @Override
    int everyRow() {
        int holding = 0;
        for (int row = 0; row < Visit.ROWS; row++) {
            holding += call() ? 1 : 0;
        }
        return holding;
    }
}
