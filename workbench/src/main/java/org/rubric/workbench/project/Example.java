package org.rubric.workbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rubric.read.TextFiles;

/** An example that comes with Rubric. It is opened as a copy, so the installed files never change. */
public record Example(String folder, String title, String description, String rules, String data) {
    private static final List<Example> ALL = List.of(
            new Example(
                    "hypertension",
                    "A study",
                    "Edit checks and a derived BMI, with data from three subjects.",
                    "study.yaml",
                    "data"),
            new Example(
                    "veeva",
                    "A design workbook",
                    "A Study Design Specification, with its data listings.",
                    "design.xlsx",
                    "exports"),
            new Example(
                    "headache",
                    "A collection of surveys",
                    "A daily diary with scores, and eCOA rules over several days.",
                    "collection.yaml",
                    "submissions.jsonl"),
            new Example(
                    "coaching",
                    "A journey",
                    "States, signals and timers for a coaching programme.",
                    "journey.yaml",
                    "events.jsonl"),
            new Example(
                    "odm", "An ODM file", "CDISC metadata and clinical data in one file.", "study.xml", "study.xml"),
            new Example(
                    "clearance",
                    "A formula",
                    "One calculation, run on a table of patients.",
                    "clearance.formula",
                    "patients.csv"));

    /** The examples that a folder has. */
    public static List<Example> in(Path examples) {
        return ALL.stream()
                .filter(example ->
                        Files.isRegularFile(examples.resolve(example.folder).resolve(example.rules)))
                .toList();
    }

    /** Copies this example from the folder of all examples to an empty folder. */
    public Selection copy(Path examples, Path target) {
        Path source = examples.resolve(folder);
        try (Stream<Path> paths = Files.walk(source)) {
            for (Path path : paths.skip(1).toList()) {
                Path copy = target.resolve(source.relativize(path));
                if (Files.isDirectory(path)) {
                    Files.createDirectory(copy);
                } else {
                    Files.write(copy, Files.readAllBytes(path));
                }
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(source, e);
        }
        return new Selection(target.resolve(rules), List.of(target.resolve(data)), target);
    }
}
