package org.rubric.benchmarks.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.benchmarks.Timings;

/**
 * Finds the ratios between contenders. A shared machine's speed changes from one second to the next, which JMH cannot tell from
 * a difference between two forks. So here each contender waits in a warm JVM of its own, and they run in short turns. Each
 * round of turns gives a ratio, and the median of those is steady.
 */
final class Turns {
    private static final int TURN_MILLIS = 15;
    private static final int ROUNDS = 60;

    /** The nanoseconds for an operation of each contender, in each round. */
    private final List<Map<Contender, Double>> rounds = new ArrayList<>();

    /** Starts a JVM for each contender that is in a ratio, and adds their rounds. */
    void take(Work work, @Nullable Check check) throws IOException {
        Map<Contender, Player> players = new EnumMap<>(Contender.class);
        try {
            for (Contender contender : work.compared()) {
                Player player = Player.start(work, contender, check);
                players.put(contender, player);
                for (int millis = 0; millis < 1000 * work.warmUpSeconds(contender); millis += Figure.ITERATION_MILLIS) {
                    double unused = player.run(Figure.ITERATION_MILLIS);
                }
            }
            for (int round = 0; round < ROUNDS; round++) {
                Map<Contender, Double> nanos = new EnumMap<>(Contender.class);
                for (Map.Entry<Contender, Player> player : players.entrySet()) {
                    nanos.put(player.getKey(), player.getValue().run(TURN_MILLIS));
                }
                add(nanos);
            }
        } finally {
            players.values().forEach(player -> player.process().destroy());
        }
    }

    void add(Map<Contender, Double> round) {
        rounds.add(round);
    }

    double median(Work.Ratio ratio) {
        return Timings.median(rounds.stream()
                .mapToDouble(
                        round -> requireNonNull(round.get(ratio.own())) / requireNonNull(round.get(ratio.rival()))));
    }

    /** A JVM that runs {@link TurnTaker}. */
    private record Player(Process process, PrintWriter orders, BufferedReader replies) {
        static Player start(Work work, Contender contender, @Nullable Check check) throws IOException {
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(List.of(
                    contender.jvmOption(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    TurnTaker.class.getName(),
                    work.name(),
                    contender.name()));
            if (check != null) {
                command.add(check.name());
            }
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            return new Player(process, new PrintWriter(process.outputWriter(UTF_8), true), process.inputReader(UTF_8));
        }

        /** Has it run for a while, and returns its nanoseconds for an operation. */
        double run(int millis) throws IOException {
            orders.println(millis);
            String reply = replies.readLine();
            if (reply == null) {
                throw new IOException("a contender's JVM has stopped; see above");
            }
            return Double.parseDouble(reply);
        }
    }
}
