package org.rubric.toolkit.input.packed;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.MisplacedRowException;

/**
 * The value that a cell was read as. Any problem with it is reported only when it is used, because its row may be left
 * out.
 *
 * @param isBlank whether the cell holds only spaces
 * @param misfit why it does not fit its column. The value is then blank
 * @param refusal why its row or its file cannot be used
 */
public record Cell(
        boolean isBlank,
        Object reading,
        @Nullable String misfit,
        @Nullable RuntimeException refusal) {
    /** The cell of a key column that a table does not have. */
    public static final Cell ABSENT = new Cell(true, "", null, null);

    public static Cell read(String text, Supplier<Object> reader) {
        try {
            return new Cell(text.isBlank(), reader.get(), null, null);
        } catch (InvalidValueException e) {
            return new Cell(text.isBlank(), Blank.BLANK, e.getMessage(), null);
        } catch (MisplacedRowException | UnreadableFileException refusal) {
            return new Cell(text.isBlank(), Blank.BLANK, null, refusal);
        }
    }

    /** The value. Throws an {@link InvalidValueException} if the cell does not fit its column. */
    public Object requireValue() {
        if (misfit != null) {
            throw new InvalidValueException(misfit);
        }
        return value();
    }

    /** The value, which is blank if the cell does not fit its column. */
    public Object value() {
        if (refusal != null) {
            throw refusal;
        }
        return reading;
    }
}
