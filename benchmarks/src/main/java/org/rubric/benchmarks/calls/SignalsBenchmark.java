package org.rubric.benchmarks.calls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;
import org.rubric.api.SignalSet;

/** The names of the signals that match an event. Every contender is given the host's own record, with nothing read ahead. */
@Warmup(iterations = 90, time = 1)
public class SignalsBenchmark extends TimedCase {
    @Param("200")
    public int signals = 200;

    @Param({"RUBRIC", "INTERPRETED", "SPEL", "JAVA"})
    public Contender contender = Contender.RUBRIC;

    private List<Happening> events = List.of();
    private Function<Happening, List<String>> matcher = event -> List.of();
    private int next;

    @Override
    Contender contender() {
        return contender;
    }

    @Override
    void prepare() {
        List<Signal> all = Signal.generate(signals);
        events = Signal.events(signals);
        matcher = switch (contender) {
            case RUBRIC, INTERPRETED -> asSet(all);
            case SPEL -> inTurn(all, signal -> Spel.compile(signal.spel(), events));
            case JAVA -> inTurn(all, Signal::java);
            default -> throw new IllegalArgumentException(contender + " is not timed on signals");
        };
        for (Happening event : events) {
            if (!match().equals(all.stream()
                    .filter(signal -> signal.java().test(event))
                    .map(Signal::name)
                    .toList())) {
                throw new IllegalStateException("the wrong signals matched " + event);
            }
        }
    }

    private Function<Happening, List<String>> asSet(List<Signal> all) {
        Map<String, String> texts = new LinkedHashMap<>();
        all.forEach(signal -> texts.put(signal.name(), signal.rubric()));
        SignalSet set = rubric().signals(texts).orElseThrow();
        return event -> set.match(event).names();
    }

    private static Function<Happening, List<String>> inTurn(
            List<Signal> all, Function<Signal, Predicate<? super Happening>> compiler) {
        List<Predicate<? super Happening>> tests = new ArrayList<>();
        all.forEach(signal -> tests.add(compiler.apply(signal)));
        return event -> {
            List<String> names = new ArrayList<>();
            for (int i = 0; i < tests.size(); i++) {
                if (tests.get(i).test(event)) {
                    names.add(all.get(i).name());
                }
            }
            return names;
        };
    }

    @Benchmark
    public List<String> match() {
        return matcher.apply(events.get(next++ & (Visit.ROWS - 1)));
    }

    @Override
    int everyRow() {
        int matches = 0;
        for (int row = 0; row < Visit.ROWS; row++) {
            matches += match().size();
        }
        return matches;
    }
}
