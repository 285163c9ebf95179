package org.rubric.benchmarks.process;

import static org.rubric.benchmarks.process.UsageTable.ratio;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;

/** Measures the pilot's rules on copies of its data, beside the same checks in DuckDB. */
public final class BesideDuckDb {
    private BesideDuckDb() {}

    /** Takes the {@code rubric} script and the folder of the pilot's tables, then optionally the copies and the runs. */
    public static void main(String[] arguments) throws IOException, InterruptedException, SQLException {
        int copies = BenchmarkFolder.number(arguments, 2, 100);
        int runs = BenchmarkFolder.number(arguments, 3, 3);
        try (BenchmarkFolder bench = new BenchmarkFolder(Path.of(arguments[0]))) {
            Path study = Pilot.writeStudy(bench.file("pilot.yaml"));
            Path data = bench.folder("data");
            long bytes = Pilot.writeCopies(Path.of(arguments[1]), data, copies);
            Path peersOutcomes = bench.folder("duckdb");
            Program peer = DuckDbPilot.program(data, peersOutcomes);
            Program auto = bench.run(study, data, "auto", "auto.jsonl");
            Program on = bench.run(study, data, "on", "on.jsonl");

            peer.run();
            auto.run();
            on.run();
            BenchmarkFolder.requireSameOutput(List.of(auto, on));
            long outcomes = DuckDbPilot.requireSameOutcomes(auto.output(), peersOutcomes);

            List<Usage> usages = Program.measure(List.of(peer, auto, on), runs);
            UsageTable table = new UsageTable(
                    String.format(
                            Locale.ROOT,
                            "The pilot's rules on %d copies of its data (%,d MB, %,d outcomes), Rubric in a 1 GB heap; median of %d",
                            copies,
                            bytes / 1_000_000,
                            outcomes,
                            runs),
                    "Program",
                    "Time ratio",
                    "Memory ratio");
            table.add("DuckDB", usages.get(0));
            add(table, "`rubric run`", usages.get(1), usages.get(0));
            add(table, "`rubric run --jit=on`", usages.get(2), usages.get(0));
        }
    }

    private static void add(UsageTable table, String name, Usage own, Usage peer) {
        double time = own.seconds() / peer.seconds();
        double memory = own.megabytes() / peer.megabytes();
        table.add(name, own, ratio(time), ratio(memory));
    }
}
