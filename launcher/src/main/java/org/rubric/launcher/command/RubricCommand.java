package org.rubric.launcher.command;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.engine.Jit;
import org.rubric.launcher.report.Format;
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
            "1:A check failed, there was an error or data_error outcome, or --fail-on matched.",
            "2:Bad usage, or input that cannot be used."
        })
public final class RubricCommand {
    private RubricCommand() {}

    /** Carries out a command line, and gives the exit status. Nothing is thrown. */
    public static int execute(Console console, Map<String, String> environment, String... arguments) {
        try {
            try {
                return dispatch(new Invocation(console, environment, List.of(arguments)));
            } finally {
                console.progress().stop();
                console.flush();
            }
        } catch (RuntimeException | VirtualMachineError failure) {
            return Failures.report(failure, console, environment.containsKey("RUBRIC_DEBUG"));
        }
    }

    private static int dispatch(Invocation invocation) {
        CommandLine line = new CommandLine(new RubricCommand())
                .addSubcommand(new RunCommand(invocation))
                .addSubcommand(new CheckCommand(invocation.console()))
                .addSubcommand(new DiffCommand(invocation))
                .addSubcommand(new ImportCommand(invocation.console()))
                .addSubcommand(
                        new CommandLine(new EvalCommand(invocation)).setUnmatchedOptionsArePositionalParams(true))
                // An expression may start with @.
                .setExpandAtFiles(false)
                .registerConverter(Jit.class, Choices.of(Jit.class))
                .registerConverter(Format.class, Choices.of(Format.class))
                .registerConverter(CheckCommand.Style.class, Choices.of(CheckCommand.Style.class));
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
