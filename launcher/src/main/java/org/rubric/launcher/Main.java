package org.rubric.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Map;
import org.rubric.launcher.command.ExitStatus;
import org.rubric.launcher.command.OutOfMemory;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.jvm.StartUpCache;

/** Joins the commands to the process's own streams. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Map<String, String> environment = System.getenv();
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        Console.Terminals terminals = new Console.Terminals(
                Boolean.getBoolean("rubric.stdout.terminal"), Boolean.getBoolean("rubric.stderr.terminal"));
        Thread.setDefaultUncaughtExceptionHandler(
                new OutOfMemory(err, terminals.err(), environment.containsKey("RUBRIC_DEBUG")));
        Console console = new Console(System.in, new FileOutputStream(FileDescriptor.out), err, terminals);
        int status = RubricCommand.execute(console, environment, arguments);
        StartUpCache.close(status == ExitStatus.UNUSABLE);
        System.exit(status);
    }
}
