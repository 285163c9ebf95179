package org.rubric.toolkit.input.mapped;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.MisplacedRowException;

/**
 * What a cell was read as. What is wrong with it waits until it is used, since its row may be left out.
 *
 * @param isBlank whether the cell holds only spaces
 * @param misfit why it is no value of its column, which leaves it blank
 * @param refusal of its row or its file
 */
record Cell(
        boolean isBlank,
        Object reading,
        @Nullable String misfit,
        @Nullable RuntimeException refusal) {
    /** Of a key that a table does not have. */
    static final Cell ABSENT = new Cell(true, "", null, null);

    static Cell read(String text, Supplier<Object> reader) {
        try {
            return new Cell(text.isBlank(), reader.get(), null, null);
        } catch (InvalidValueException e) {
            return new Cell(text.isBlank(), Blank.BLANK, e.getMessage(), null);
        } catch (MisplacedRowException | UnreadableFileException refusal) {
            return new Cell(text.isBlank(), Blank.BLANK, null, refusal);
        }
    }

    Object value() {
        if (refusal != null) {
            throw refusal;
        }
        return reading;
    }
}
