package org.rubric.launcher.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.launcher.console.Console;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.report.OutputFile;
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
        OutputFile target = output == null ? null : new OutputFile(output, "the study");
        if (target != null) {
            target.requireNew("remove it, or name another file");
        }
        Diagnostics diagnostics = new Diagnostics();
        CheckedStudy study = StudyChecker.check(VendorDesigns.read(file, diagnostics), diagnostics);
        diagnostics.list().forEach(diagnostic -> console.tell(diagnostic.render()));
        if (!VendorDesigns.isUsable(diagnostics)) {
            console.tell(CheckCommand.summary(file, diagnostics) + "; nothing was written");
            return ExitStatus.UNUSABLE;
        }
        String yaml = StudyWriter.write(study, diagnostics);
        if (target == null) {
            console.print(yaml.stripTrailing());
        } else {
            target.writeText(yaml);
        }
        if (diagnostics.hasErrors()) {
            console.note("each rule with an error is kept as status: invalid, and does not run");
        }
        return ExitStatus.DONE;
    }
}
