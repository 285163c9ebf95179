package org.rubric.launcher.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;
import org.rubric.toolkit.text.Output;
import org.rubric.toolkit.text.OutputException;

/** Results go to standard output and all else to standard error, both in UTF-8. */
public final class Console implements InputListener {

    private static final int MOST_BRIEF_NOTES = 10;
    private static final int LONGEST_BRIEF_NOTE = 400;

    private final InputStream in;
    private final ResultStream results;
    private final Output out;
    private final PrintWriter err;
    private final Progress progress;
    private final Collection<String> notes = new ArrayList<>();
    private boolean keepsNotesBrief;

    /** Which streams a person is watching. */
    public record Terminals(boolean out, boolean err) {}

    public Console(InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
        this.in = in;
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8));
        this.progress = new Progress(this.err, terminals.err(), System::nanoTime);
        Runnable beforeOutput = terminals.out() ? progress::stop : () -> {};
        this.results = new ResultStream(out, beforeOutput);
        this.out = new Output(results);
    }

    /** Lets the command go on to its end when the reader of its output leaves, as {@code head} does. */
    public void outliveReader() {
        results.outliveReader();
    }

    public InputStream in() {
        return in;
    }

    /** Standard output. It fails with an {@link OutputException}. */
    public Output out() {
        return out;
    }

    public Progress progress() {
        return progress;
    }

    /** Writes a line of the result. */
    public void print(String line) {
        out.print(line);
    }

    public void flush() {
        out.flush();
    }

    @Override
    public void progress(String activity, long done, String unit) {
        progress.show(activity, done, unit);
    }

    /** Writes lines to standard error. */
    public void tell(String text) {
        progress.erase();
        err.append(Display.lines(text)).append('\n').flush();
    }

    /** From now on, shows only the first notes, each on one line of limited length. */
    public synchronized void keepNotesBrief() {
        keepsNotesBrief = true;
    }

    @Override
    public synchronized void note(String message) {
        notes.add(message);
        if (!keepsNotesBrief) {
            tell("note: " + message);
        } else if (notes.size() <= MOST_BRIEF_NOTES) {
            tell("note: " + Display.cut(Display.line(message), LONGEST_BRIEF_NOTE));
        }
    }

    /** Says how to see the notes in full, if some were cut or left out. Later notes are shown whole. */
    public synchronized void endBriefNotes() {
        int hidden = notes.size() - MOST_BRIEF_NOTES;
        if (keepsNotesBrief && (hidden > 0 || notes.stream().anyMatch(note -> note.length() > LONGEST_BRIEF_NOTE))) {
            tell("note: " + (hidden > 0 ? Display.count(hidden, "more note") + " not shown; " : "")
                    + "a report, --format csv and --format jsonl give every note in full");
        }
        keepsNotesBrief = false;
    }

    /** The notes so far. A report repeats them, because its reader must know what was not read. */
    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    public void error(String message) {
        tell("error: " + message);
    }
}
