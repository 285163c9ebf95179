package org.rubric.launcher.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.launcher.console.Console;
import org.rubric.model.study.Study;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.guess.FirstStudy;
import org.rubric.toolkit.report.OutputFile;
import org.rubric.toolkit.report.yaml.StudyWriter;
import org.rubric.toolkit.rules.study.VendorDesigns;
import org.rubric.toolkit.text.ProblemText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric import}. */
@Command(name = "import", description = "Writes a study.yaml from a design workbook, ODM metadata or exported tables.")
final class ImportCommand implements Subcommand {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A Veeva Study Design Specification (.xlsx) or ODM metadata (.xml). "
                    + "Or tables of data, or their folder, from which the forms and items are guessed.")
    private List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The new file to write. Without it, the study is printed.")
    private @Nullable Path output;

    @Option(
            names = "--subject",
            paramLabel = "HEADING",
            description = "The column of the tables that names the subject. Usual headings are found without it.")
    private @Nullable String subject;

    @Mixin
    private TableOptions tables;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        OutputFile target = output == null ? null : new OutputFile(output, "the study");
        if (target != null) {
            target.requireNew("remove it, or name another file");
        }
        Diagnostics diagnostics = new Diagnostics();
        Study design = readDesign(diagnostics);
        if (design == null) {
            write(FirstStudy.write(dataFiles(), subject, console), target);
            return ExitStatus.DONE;
        }
        CheckedStudy study = StudyChecker.check(design, diagnostics);
        ProblemText.grouped(diagnostics.list()).forEach(console::tell);
        if (!VendorDesigns.isUsable(diagnostics)) {
            console.tell(CheckCommand.summary(files.get(0), diagnostics) + "; nothing was written");
            return ExitStatus.UNUSABLE;
        }
        write(StudyWriter.write(study, diagnostics), target);
        if (diagnostics.hasErrors()) {
            console.note("each rule with an error is kept as status: invalid, and does not run");
        }
        return ExitStatus.DONE;
    }

    /** Returns null if the user named tables. A workbook may hold either a design or a table. */
    private @Nullable Study readDesign(Diagnostics diagnostics) {
        Path file = files.get(0);
        if (files.size() > 1 || Files.isDirectory(file) || !VendorDesigns.isDesign(file)) {
            return null;
        }
        try {
            return VendorDesigns.read(file, diagnostics);
        } catch (UnreadableFileException noDesign) {
            if (Files.exists(file) && FirstStudy.hasSubjects(dataFiles().get(0), subject)) {
                return null;
            }
            throw noDesign;
        }
    }

    private List<DataFile> dataFiles() {
        return DataFile.list(files).stream()
                .map(file -> file.with(tables.notation()))
                .toList();
    }

    private void write(String yaml, @Nullable OutputFile target) {
        if (target == null) {
            console.print(yaml.stripTrailing());
        } else {
            target.writeText(yaml);
        }
    }
}
