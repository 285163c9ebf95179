package org.rubric.launcher.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Takes entries from a person at a terminal, with editing, history and completion. */
public record Keyboard(Terminal terminal) implements AutoCloseable {
    /** Null unless both standard input and standard output are a terminal. */
    public static @Nullable Keyboard open() {
        try {
            return new Keyboard(TerminalBuilder.builder()
                    .system(true)
                    .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                    .dumb(false)
                    .build());
        } catch (IOException | IllegalStateException e) {
            return null;
        }
    }

    /** {@code history} is the file that keeps entries from one session to the next; null to keep none. */
    public void read(Session session, @Nullable Path history) {
        EntryParser parser = new EntryParser(session);
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("rubric")
                .parser(parser)
                .completer(parser)
                .variable(LineReader.HISTORY_FILE, history)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ... ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
                .option(LineReader.Option.INSERT_TAB, false)
                .build();
        while (!session.hasEnded()) {
            try {
                // A percent sign in a prompt would be a command to JLine.
                session.enter(reader.readLine(session.prompt().replace("%", "%%")));
            } catch (UserInterruptException e) {
                // Ctrl-C drops what was typed.
            } catch (EndOfFileException e) {
                return;
            }
        }
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
