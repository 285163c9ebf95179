package org.rubric.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.rubric.launcher.command.ExitStatus;
import org.rubric.launcher.command.OutOfMemory;
import org.rubric.launcher.command.RubricCommand;
import org.rubric.launcher.console.Console;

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
        if (status == ExitStatus.UNUSABLE) {
            markCacheIncomplete();
        }
        System.exit(status);
    }

    /** The JVM writes a missing start-up cache when it exits. This mark tells the start script to have it written again. */
    private static void markCacheIncomplete() {
        String cache = System.getProperty("rubric.cache.new");
        try {
            if (cache != null) {
                Files.write(Path.of(cache + ".incomplete"), new byte[0]);
            }
        } catch (IOException e) {
            // An incomplete cache only makes the start slower.
        }
    }
}
