package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.study.Notation;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.report.ReportFile;

/** The files that a command's DATA arguments stand for. */
final class DataArguments {
    private DataArguments() {}

    /** Leaves out the rules and earlier reports that lie among the data, and refuses a report that would replace an input. */
    static List<DataFile> files(List<Path> given, List<Path> rules, List<ReportFile> reports, Notation notation) {
        // An ODM file may hold both a design and its data.
        Set<Path> notData = rules.stream()
                .filter(file -> FileType.of(file) != FileType.ODM)
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        List<DataFile> files = DataFile.list(given).stream()
                .filter(file -> !notData.contains(file.path().toAbsolutePath().normalize()))
                .filter(file -> file.named() || reports.stream().noneMatch(report -> report.isEarlier(file.path())))
                .map(file -> file.with(notation))
                .toList();
        Stream.concat(rules.stream(), files.stream().map(DataFile::path))
                .forEach(input -> reports.forEach(report -> report.requireApartFrom(input)));
        return files;
    }
}
