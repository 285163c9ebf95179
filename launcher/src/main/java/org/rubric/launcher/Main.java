package org.rubric.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;

/** Joins the commands to the process's own streams. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                new Console.Terminals(
                        Boolean.getBoolean("rubric.stdout.terminal"), Boolean.getBoolean("rubric.stderr.terminal")));
        System.exit(RubricCommand.execute(console, System.getenv(), arguments));
    }
}
