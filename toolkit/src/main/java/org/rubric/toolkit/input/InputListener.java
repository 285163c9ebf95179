package org.rubric.toolkit.input;

import java.util.List;
import org.rubric.toolkit.text.Display;

/** Receives notes and progress for the user while the input is read. */
public interface InputListener {
    /** Something that is no error, such as a file that was not read. It may come from any thread. */
    void note(String message);

    /** How far long work has come, as in {@code Reading ae.csv}, 1200, {@code row}. It comes from the thread that started the work. */
    default void progress(String activity, long done, String unit) {}

    /** Tells which instruments of a REDCap export had their rows left out. There may be none. */
    default void otherInstruments(String file, List<String> instruments) {
        if (!instruments.isEmpty()) {
            note("left out of " + file + " as rows of other REDCap instruments: " + Display.some(instruments));
        }
    }
}
