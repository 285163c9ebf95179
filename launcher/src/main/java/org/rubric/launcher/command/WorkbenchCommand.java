package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.workbench.Workbench;
import org.rubric.workbench.WorkbenchOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric workbench}. */
@Command(name = "workbench", description = "Opens rules in your browser, to edit them and try them as you type.")
final class WorkbenchCommand implements Subcommand {
    private static final int LAST_PORT = 65_535;

    private final Console console;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "RULES",
            description =
                    "Any file of rules that rubric run takes. Without it, the page offers examples and takes dropped files.")
    private @Nullable Path rules;

    @Parameters(
            index = "1..*",
            paramLabel = "DATA",
            description = "Files or folders of data, to see each rule's findings. They are only read.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on, for this computer only. Default: any free port.")
    private int port;

    @Option(names = "--no-browser", description = "Prints the address, and does not open it.")
    private boolean noBrowser;

    @Option(names = "--now", paramLabel = "DATETIME", description = "Fixes the clock, as in 2024-06-01T00:00:00Z.")
    private @Nullable String now;

    @Option(
            names = "--subject",
            paramLabel = "COLUMN",
            description = "The column or key of a survey's answers that holds the subject.")
    private @Nullable String subject;

    @Option(names = "--show-restricted", description = "Shows what was read from a collection's restricted surveys.")
    private boolean showRestricted;

    @Mixin
    private TableOptions tables;

    WorkbenchCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        if (port < 0 || port > LAST_PORT) {
            throw new InvalidValueException("--port needs a number from 0 to " + LAST_PORT + ", not " + port);
        }
        Workbench workbench = new Workbench(new WorkbenchOptions(
                rules,
                data,
                new RunOptions(new Settings(now, null, null), subject, showRestricted),
                tables.notation(),
                port,
                Path.of(System.getProperty("rubric.home", "."), "examples"),
                RubricCommand.Version.number(),
                WorkbenchOptions.USUAL_DROP_LIMIT));
        Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
        console.outliveReader();
        console.print(workbench.address().toString());
        console.flush();
        boolean isOpened = !noBrowser && workbench.openInBrowser();
        console.tell((isOpened
                        ? "If no browser opens, open this address yourself."
                        : "Open this address in a browser on this computer.")
                + " Press Ctrl+C to stop the workbench.");
        // Only the end of the process stops it, and the hook above then deletes the dropped files.
        return new CompletableFuture<Integer>().join();
    }
}
