package org.rubric.launcher.command;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.jvm.NoCompilerException;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.text.OutputException;
import picocli.CommandLine;

/** Turns whatever ended a command into a plain message and an exit status. */
final class Failures {
    private Failures() {}

    /** A lack of memory is rethrown, so that {@link OutOfMemory} prints one message for all threads. */
    static int report(Throwable thrown, Console console, boolean withTrace) {
        if (OutOfMemory.caused(thrown)) {
            throw new CompletionException(thrown);
        }
        Throwable failure =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (failure instanceof OutputException output && output.isClosedPipe()) {
            return ExitStatus.DONE;
        }
        console.error(message(failure));
        if (withTrace) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            console.tell(trace.toString());
        }
        return ExitStatus.UNUSABLE;
    }

    private static String message(Throwable failure) {
        if (failure instanceof CommandLine.ParameterException usage) {
            return usage(usage);
        } else if (failure instanceof OutputException output) {
            return "the output cannot be written: " + output.reason();
        } else if (failure instanceof UnreadableFileException
                || failure instanceof InvalidValueException
                || failure instanceof NoCompilerException) {
            return requireNonNull(failure.getMessage());
        }
        return ownFault(failure);
    }

    static String ownFault(Throwable failure) {
        return "Rubric failed because of a bug: " + failure
                + "\nSet RUBRIC_DEBUG=1 to see where, and please report it.";
    }

    private static String usage(CommandLine.ParameterException failure) {
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && failure.getCommandLine().getParent() == null
                && !unmatched.isUnknownOption()) {
            return unknownCommand(unmatched.getUnmatched().get(0), failure.getCommandLine());
        }
        List<String> meant = failure instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getSuggestions()
                : List.of();
        return failure.getMessage() + (meant.isEmpty() ? "" : "; did you mean " + meant.get(0) + "?") + "\nSee "
                + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }

    private static String unknownCommand(String word, CommandLine rubric) {
        String message = "there is no command " + word;
        return word.equals("report")
                ? message + "\nA run writes the report: rubric run study.yaml DATA --report findings.html"
                : Suggestions.withHint(message, word, rubric.getSubcommands().keySet()) + "\nSee rubric --help.";
    }
}
