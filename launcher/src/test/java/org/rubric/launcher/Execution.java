package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;
import org.rubric.read.Json;

/** What a command wrote, and how it ended. */
record Execution(int status, String out, String err) {
    /** Runs a command in this process. */
    static Execution of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    static Execution withInput(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input), out, err, new Console.Terminals(false, false));
        int status = RubricCommand.execute(
                console, Map.of(), Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Execution(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    List<Map<String, Object>> records() {
        return out.lines().map(Execution::record).toList();
    }

    /** Picks fields of a record, with null for one that it lacks. */
    static Function<Map<String, Object>, Tuple> fields(String... names) {
        return record -> tuple(Stream.of(names).map(record::get).toArray());
    }

    @SuppressWarnings("unchecked")
    static Map<String, Object> record(String line) {
        return (Map<String, Object>) Json.parse(line);
    }
}
