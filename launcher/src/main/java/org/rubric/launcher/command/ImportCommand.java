package org.rubric.launcher.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.launcher.console.Console;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.report.yaml.StudyWriter;
import org.rubric.toolkit.rules.study.VendorDesigns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric import}. */
@Command(name = "import", description = "Writes a study.yaml from a design workbook or ODM metadata.")
final class ImportCommand implements Subcommand {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description = "A Veeva Study Design Specification (.xlsx) or ODM 1.3 metadata (.xml).")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A new file to write. Standard output if left out.")
    private @Nullable Path output;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        Diagnostics diagnostics = new Diagnostics();
        CheckedStudy study = StudyChecker.check(VendorDesigns.read(file, diagnostics), diagnostics);
        diagnostics.list().forEach(diagnostic -> console.tell(diagnostic.render()));
        if (!VendorDesigns.isUsable(diagnostics)) {
            console.tell(CheckCommand.summary(file, diagnostics) + "; nothing was written");
            return ExitStatus.UNUSABLE;
        }
        String yaml = StudyWriter.write(study, diagnostics);
        if (output == null) {
            console.print(yaml.stripTrailing());
        } else {
            write(output, yaml);
        }
        if (diagnostics.hasErrors()) {
            console.note("each rule with an error is kept as status: invalid, and does not run");
        }
        return ExitStatus.DONE;
    }

    private static void write(Path path, String yaml) {
        try {
            Files.writeString(path, yaml, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InvalidValueException(path + " exists already; remove it, or name another file");
        } catch (IOException e) {
            throw new InvalidValueException(path + " cannot be written: "
                    + (e instanceof NoSuchFileException
                            ? "its folder does not exist"
                            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }
}
