package org.rubric.benchmarks.calls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.rubric.api.Results;
import org.rubric.api.Rule;

/** One rule over a list of records. Each contender ends with the answer for every row in an array. */
public class BatchBenchmark extends TimedCase {
    @Param
    public Check check = Check.LIMITS;

    @Param({"RUBRIC", "INTERPRETED", "SPEL", "JAVA"})
    public Contender contender = Contender.RUBRIC;

    private final List<Visit> visits = Visit.seeded();
    private Consumer<boolean[]> batch = answers -> {};

    @Override
    Contender contender() {
        return contender;
    }

    @Override
    void prepare() {
        batch = switch (contender) {
            case RUBRIC, INTERPRETED -> atOnce(check.compile(rubric()));
            case SPEL -> inTurn(Spel.compile(Spel.text(check), visits));
            case JAVA -> inTurn(PlainJava.onBean(check));
            default -> throw new IllegalArgumentException(contender + " is not timed on a batch");
        };
        boolean[] answers = row();
        check.verify(visits, row -> answers[row]);
    }

    private Consumer<boolean[]> atOnce(Rule rule) {
        return answers -> {
            Results results = rule.evaluateAll(visits);
            for (int row = 0; row < answers.length; row++) {
                answers[row] = results.holds(row);
            }
        };
    }

    private Consumer<boolean[]> inTurn(Predicate<? super Visit> rule) {
        return answers -> {
            for (int row = 0; row < answers.length; row++) {
                answers[row] = rule.test(visits.get(row));
            }
        };
    }

    @Benchmark
    @OperationsPerInvocation(Visit.ROWS)
    public boolean[] row() {
        boolean[] answers = new boolean[Visit.ROWS];
        batch.accept(answers);
        return answers;
    }

    @Override
    int everyRow() {
        return row()[Visit.ROWS - 1] ? 1 : 0;
    }
}
