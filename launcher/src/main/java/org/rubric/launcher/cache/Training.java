package org.rubric.launcher.cache;

import org.rubric.launcher.console.Console;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.io.OutputStream;
import java.nio.file.Path;
import org.rubric.launcher.command.RubricCommand;
import java.util.stream.Stream;

/** Runs the examples while the JVM records what they load. The cache holds that, and nothing of a user's data. */
public final class Training {
    /** Words are parted by spaces. A path starts with {@code examples/}, or with {@code scratch/} if it is written. */
    static final List<String> COMMANDS = List.of(
            "eval Round(weight*2.205,1)>100&&Len(Upper(name))>1 --set weight=81.5 --set name=a",
            "eval Today()-visit.date --set visit.date=2024-05-01",
            "check examples/hypertension/study.yaml examples/clearance/clearance.formula",
            "run examples/hypertension/study.yaml examples/hypertension/data",
            "run examples/hypertension/study.yaml examples/hypertension/data --format jsonl",
            "run examples/clearance/clearance.formula examples/clearance/patients.csv",
            "run examples/headache/headache.survey.json examples/headache/answers.csv --format csv",
            "run examples/headache/collection.yaml examples/headache/submissions.jsonl",
            "run examples/coaching/journey.yaml examples/coaching/events.jsonl --now 2025-04-01",
            "run examples/veeva/design.xlsx examples/veeva/exports --report scratch/findings.html",
            "--help");

    private Training() {}

    /** Takes the distribution's folder, and one to write in. An example that was removed only makes the cache smaller. */
    public static void main(String[] arguments) {
        for (String command : COMMANDS) {
            run(command, Path.of(arguments[0]), Path.of(arguments[1]));
        }
        System.exit(0);
    }

    /** Gives the command's exit status. */
    static int run(String command, Path home, Path scratch) {
        Console console = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                new Console.Terminals(false, false));
        String[] arguments = Stream.of(command.split(" "))
                .map(word -> word.startsWith("examples/") ? home.resolve(word).toString() : word)
                .map(word -> word.startsWith("scratch/")
                        ? scratch.resolve(word.substring("scratch/".length())).toString()
                        : word)
                .toArray(String[]::new);
        return RubricCommand.execute(console, Map.of("RUBRIC_JIT", "off"), arguments);
    }
}
