package org.rubric.launcher.repl;

import java.io.InputStream;
import org.rubric.launcher.console.InputLines;

/** Reads entries when standard input is not a terminal. There is no prompt and no history. */
public final class Pipe {
    private Pipe() {}

    public static void read(Session session, InputStream in) {
        InputLines lines = new InputLines(in);
        String entry = "";
        while (!session.hasEnded()) {
            String line = lines.next();
            if (line == null) {
                session.enter(entry);
                return;
            }
            if (line.strip().startsWith(Directive.SIGN)) {
                session.enter(entry);
                entry = "";
            }
            entry = entry.isEmpty() ? line : entry + "\n" + line;
            if (!session.isUnfinished(entry)) {
                session.enter(entry);
                entry = "";
            }
        }
    }
}
