package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.repl.HistoryFile;
import org.rubric.launcher.repl.Keyboard;
import org.rubric.launcher.repl.Pipe;
import org.rubric.launcher.repl.Session;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.eval.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric repl}. */
@Command(name = "repl", description = "Opens a prompt where you can try formulas, with or without a study's data.")
final class ReplCommand implements Subcommand {
    private final Invocation invocation;

    @Parameters(paramLabel = "FILE", description = "A study (.yaml) or a design (.xlsx or .xml), and then its data.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--dialect", paramLabel = "DIALECT", description = "formula (default), signal or condition.")
    private String dialect = "formula";

    @Mixin
    private TableOptions tables;

    @Mixin
    private EngineOptions engine;

    ReplCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public int execute() {
        ExpressionDialect chosen = ExpressionDialect.parse(dialect);
        if (!files.isEmpty() && chosen != ExpressionDialect.FORMULA) {
            throw new InvalidValueException(
                    "a study's rules are formulas, so --dialect " + dialect + " takes no files");
        }
        Settings settings = engine.settings();
        return engine.execute(invocation, () -> {
            try (Session session = new Session(invocation.console(), chosen, settings, tables.notation())) {
                if (!files.isEmpty()) {
                    session.load(files);
                }
                return converse(session);
            }
        });
    }

    private int converse(Session session) {
        Console console = invocation.console();
        try (Keyboard keyboard = console.in().equals(System.in) ? Keyboard.open() : null) {
            if (keyboard == null) {
                Pipe.read(session, console.in());
                return session.hasFailed() ? ExitStatus.FAILED : ExitStatus.DONE;
            }
            console.tell("Type an expression, help or quit. Tab completes a name.");
            keyboard.read(session, HistoryFile.open(invocation.environment(), console));
            return ExitStatus.DONE;
        }
    }
}
