package org.rubric.benchmarks.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.nio.file.Path;
import static java.util.Objects.requireNonNull;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** The peer: a program that does the pilot's checks in SQL, on all cores and with DuckDB's own limit on memory. */
public final class DuckDbPilot {
    private DuckDbPilot() {}

    /** Takes the folder of tables, and the folder to write outcomes in. */
    public static void main(String[] arguments) throws IOException, SQLException {
        try (InputStream script = requireNonNull(DuckDbPilot.class.getResourceAsStream("pilot.sql"));
                Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute(new String(script.readAllBytes(), UTF_8)
                    .replace("${data}", arguments[0].replace("'", "''"))
                    .replace("${output}", arguments[1].replace("'", "''")));
        }
    }

    /** The command that runs this program in a JVM like the present one. */
    static List<String> command(Path data, Path output) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                DuckDbPilot.class.getName(),
                data.toString(),
                output.toString());
    }

    static List<Path> outcomes(Path output) {
        return List.of(output.resolve("derived.jsonl"), output.resolve("queries.jsonl"));
    }
}
