package org.example.clinic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ClinicTest {
    @Test
    void printsWhatIsExpected() throws IOException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Clinic.run(Path.of("study.yaml"), new PrintStream(printed, true, UTF_8));
        assertEquals(
                Files.readAllLines(Path.of("expected.txt")),
                printed.toString(UTF_8).lines().toList());
    }
}
