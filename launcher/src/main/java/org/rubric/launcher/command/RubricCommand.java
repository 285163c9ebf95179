package org.rubric.launcher.command;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.jvm.Jit;
import org.rubric.toolkit.report.Format;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top of the command line. */
@Command(
        name = "rubric",
        description = "Checks and runs the rules of clinical studies.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = RubricCommand.Version.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Done.",
            "1:A check or a test failed, there was an error or data_error outcome, or --fail-on matched.",
            "2:Bad usage, or input that cannot be used."
        })
public final class RubricCommand {
    private RubricCommand() {}

    /** Carries out a command line, and gives the exit status. Only a lack of memory is thrown. */
    public static int execute(Console console, Map<String, String> environment, String... arguments) {
        try {
            try {
                return dispatch(new Invocation(console, environment, List.of(arguments)));
            } finally {
                console.progress().stop();
                console.flush();
            }
        } catch (RuntimeException | Error failure) {
            return Failures.report(failure, console, environment.containsKey("RUBRIC_DEBUG"));
        }
    }

    /** In the order of the help. */
    private static Map<String, Supplier<Subcommand>> subcommands(Invocation invocation) {
        Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
        all.put("workbench", () -> new WorkbenchCommand(invocation.console()));
        all.put("run", () -> new RunCommand(invocation));
        all.put("check", () -> new CheckCommand(invocation.console()));
        all.put("test", () -> new TestCommand(invocation));
        all.put("generate", () -> new GenerateCommand(invocation.console()));
        all.put("diff", () -> new DiffCommand(invocation));
        all.put("import", () -> new ImportCommand(invocation.console()));
        all.put("eval", () -> new EvalCommand(invocation));
        all.put("repl", () -> new ReplCommand(invocation));
        all.put("lsp", () -> new LspCommand(invocation.console()));
        return all;
    }

    /** Has only the subcommand that is asked for, so that the others and their libraries are never loaded. */
    private static CommandLine commandLine(Invocation invocation) {
        Map<String, Supplier<Subcommand>> subcommands = subcommands(invocation);
        List<String> arguments = invocation.arguments();
        if (!arguments.isEmpty() && subcommands.containsKey(arguments.get(0))) {
            subcommands.keySet().retainAll(List.of(arguments.get(0)));
        }
        CommandLine line = new CommandLine(new RubricCommand());
        subcommands.forEach((name, subcommand) -> line.addSubcommand(
                name, new CommandLine(subcommand.get()).setUnmatchedOptionsArePositionalParams(name.equals("eval"))));
        // An expression may start with @.
        return line.setExpandAtFiles(false)
                .registerConverter(Jit.class, Choices.of(Jit.class))
                .registerConverter(Format.class, Choices.of(Format.class))
                .registerConverter(CheckCommand.Style.class, Choices.of(CheckCommand.Style.class));
    }

    private static int dispatch(Invocation invocation) {
        CommandLine line = commandLine(invocation);
        CommandLine.ParseResult parsed =
                line.parseArgs(EvalCommand.shield(invocation.arguments()).toArray(String[]::new));
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested() || command.isVersionHelpRequested()) {
                String text = command.isUsageHelpRequested()
                        ? usage(command)
                        : String.join("\n", line.getCommandSpec().version());
                invocation.console().print(text);
                return ExitStatus.DONE;
            }
        }
        if (!parsed.hasSubcommand()) {
            invocation.console().tell(usage(line));
            return ExitStatus.UNUSABLE;
        }
        return ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute();
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
    }

    /** The version that the build wrote into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"rubric " + number()};
        }

        static String number() {
            return requireNonNullElse(RubricCommand.class.getPackage().getImplementationVersion(), "(not packaged)");
        }
    }
}
