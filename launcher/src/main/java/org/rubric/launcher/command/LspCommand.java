package org.rubric.launcher.command;

import org.rubric.launcher.console.Console;
import org.rubric.launcher.lsp.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rubric lsp}. */
@Command(
        name = "lsp",
        description = "Lets a text editor show mistakes as you type. The editor starts it, as a language server.")
final class LspCommand implements Subcommand {
    private final Console console;

    @Option(names = "--stdio", description = "Changes nothing. Some editors add it.")
    @SuppressWarnings("UnusedVariable")
    private boolean stdio;

    LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        return Connection.serve(console, RubricCommand.Version.number()) ? ExitStatus.DONE : ExitStatus.FAILED;
    }
}
