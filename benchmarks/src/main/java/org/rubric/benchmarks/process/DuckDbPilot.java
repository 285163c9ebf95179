package org.rubric.benchmarks.process;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;

/** The peer: a program that does the pilot's checks in SQL, on all cores and with DuckDB's own limit on memory. */
public final class DuckDbPilot {
    private static final String IN_MEMORY = "jdbc:duckdb:";

    private static final String COMPARISON = """
            CREATE MACRO outcomes(files) AS TABLE FROM read_ndjson(files, columns = {
              rule: VARCHAR, action: VARCHAR, subject: VARCHAR, target: VARCHAR, value: DOUBLE, message: VARCHAR});
            SELECT sum(rubric), first((outcome, rubric, duckdb)::VARCHAR) FILTER (rubric != duckdb) FROM (
              SELECT outcome, count_if(is_rubrics) AS rubric, count_if(NOT is_rubrics) AS duckdb FROM (
                SELECT outcome, true AS is_rubrics FROM outcomes('${rubric}') outcome
                UNION ALL
                SELECT outcome, false FROM outcomes('${output}/*.jsonl') outcome)
              GROUP BY outcome)
            """;

    private DuckDbPilot() {}

    /** Takes the folder of tables, and the folder to write outcomes in. */
    public static void main(String[] arguments) throws IOException, SQLException {
        try (Connection database = DriverManager.getConnection(IN_MEMORY);
                Statement statement = database.createStatement()) {
            statement.execute(Pilot.resource("pilot.sql")
                    .replace("${data}", escaped(arguments[0]))
                    .replace("${output}", escaped(arguments[1])));
        }
    }

    /** This program, in a JVM like the present one. */
    static Program program(Path data, Path output) {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                DuckDbPilot.class.getName(),
                data.toString(),
                output.toString());
        return new Program(command, Map.of(), output.resolve("output.txt"));
    }

    /** Fails unless Rubric's file has the outcomes that this program left in its folder, in any order. Gives their number. */
    static long requireSameOutcomes(Path rubrics, Path output) throws SQLException {
        try (Connection database = DriverManager.getConnection(IN_MEMORY);
                Statement statement = database.createStatement();
                ResultSet result = statement.executeQuery(COMPARISON
                        .replace("${rubric}", escaped(rubrics.toString()))
                        .replace("${output}", escaped(output.toString())))) {
            result.next();
            if (result.getString(2) != null) {
                throw new IllegalStateException(
                        "the answers differ; an outcome, and how often Rubric and DuckDB give it: "
                                + result.getString(2));
            }
            return result.getLong(1);
        }
    }

    private static String escaped(String text) {
        return text.replace("'", "''");
    }
}
