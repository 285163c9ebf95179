package org.rubric.launcher.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.launcher.console.Console;

/** Runs the examples while the JVM records what they load. The cache holds that, and nothing of a user's data. */
public final class Training {
    /**
     * Words are parted by spaces. The JVM loads all of the cache at every start, so what only some users need, such as
     * workbooks and reports, is left out.
     */
    static final List<String> COMMANDS = List.of(
            "eval 1",
            "eval Round(weight*2.205,1)>100&&Today()>visit.date --set weight=81.5 --set visit.date=2024-05-01",
            "check examples/hypertension/study.yaml examples/clearance/clearance.formula",
            "run examples/hypertension/study.yaml examples/hypertension/data",
            "run examples/hypertension/study.yaml examples/hypertension/data --format jsonl",
            "run examples/headache/headache.survey.json examples/headache/answers.csv --format csv",
            "test examples/hypertension examples/clearance");

    private Training() {}

    /** Takes the distribution's folder. An example that was removed only makes the cache smaller. */
    public static void main(String[] arguments) {
        for (String command : COMMANDS) {
            run(command, Path.of(arguments[0]));
        }
        System.exit(0);
    }

    /** Gives the command's exit status. */
    static int run(String command, Path home) {
        Console console = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                new Console.Terminals(false, false));
        String[] arguments = Stream.of(command.split(" "))
                .map(word -> word.startsWith("examples/") ? home.resolve(word).toString() : word)
                .toArray(String[]::new);
        return RubricCommand.execute(console, Map.of("RUBRIC_JIT", "off"), arguments);
    }
}
