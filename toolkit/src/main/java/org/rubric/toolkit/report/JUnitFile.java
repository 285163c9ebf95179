package org.rubric.toolkit.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TextFiles;
import org.rubric.toolkit.testing.CaseResult;
import org.rubric.toolkit.testing.TestFile;

/** The file in which a CI server looks for the results of tests. */
public final class JUnitFile {
    private static final int HEAD_BYTES = 8192;
    private static final Pattern ODM = Pattern.compile("<(\\w+:)?ODM[\\s>]");

    private final OutputFile file;

    /** Makes the file's folder if it is missing. Refuses a study, which also ends in {@code .xml}. */
    public JUnitFile(Path path) {
        // With its value left out, the option would take a file of tests as its name.
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
            throw new InvalidValueException("--junit needs the name of a file to write, ending in .xml, not " + path);
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder != null) {
            // If this fails, the next line says that there is no such folder.
            boolean unused = folder.toFile().mkdirs();
        }
        this.file = new OutputFile(path, "the JUnit file");
        if (isOdm(path)) {
            throw file.refusal("it is an ODM study; give the JUnit file another name");
        }
    }

    private static boolean isOdm(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(path)) {
            // Without its zero bytes, UTF-16 reads like any other encoding here.
            return ODM.matcher(new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", ""))
                    .find();
        } catch (IOException e) {
            throw TextFiles.unreadable(path, e);
        }
    }

    /** Refuses to take the place of one of these files of tests, or of the rules that they name. */
    public void requireApartFrom(List<Path> tests) {
        if (Files.exists(file.path())) {
            tests.stream().flatMap(TestFile::inputs).forEach(file::requireApartFrom);
        }
    }

    /** Writes one error, so that neither an earlier run's results nor an empty list can be taken for a pass. */
    public void writeNotRun(String cause) {
        write(Map.of(
                Path.of("rubric"),
                List.of(new CaseResult(
                        "the tests ran", "rubric test", CaseResult.Verdict.UNUSABLE, cause, cause, Duration.ZERO))));
    }

    public void write(Map<Path, List<CaseResult>> results) {
        file.writeText(JUnitXml.of(results));
    }
}
