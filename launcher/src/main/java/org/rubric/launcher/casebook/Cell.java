package org.rubric.launcher.casebook;

import org.rubric.model.value.InvalidValueException;
import java.util.function.Supplier;
import org.rubric.read.UnreadableFileException;

/**
 * What a cell was read as. A refusal waits until the value is asked for, since the cell's row may be left out.
 *
 * @param isBlank whether the cell holds only spaces
 */
record Cell(boolean isBlank, Object reading) {
    /** Of a key that a table does not have. */
    static final Cell ABSENT = new Cell(true, "");

    static Cell read(String text, Supplier<Object> reader) {
        try {
            return new Cell(text.isBlank(), reader.get());
        } catch (InvalidValueException | MisplacedRowException | UnreadableFileException refusal) {
            return new Cell(text.isBlank(), refusal);
        }
    }

    Object value() {
        if (reading instanceof RuntimeException refusal) {
            throw refusal;
        }
        return reading;
    }
}
