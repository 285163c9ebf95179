package org.rubric.toolkit.input;

import java.util.List;
import java.util.Set;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;

/** The rules that every format follows when it puts rows together into a casebook. */
public final class CasebookAssembler {
    public static final int LARGEST_SEQUENCE = 999_999_999;

    private CasebookAssembler() {}

    /** Whether a value contradicts the one that its place already has. A blank contradicts nothing. */
    public static boolean conflicts(Object value, Object earlier) {
        return !Blank.is(earlier) && !Blank.is(value) && !value.equals(earlier);
    }

    /** The message for a value that {@link #conflicts} with that of an earlier row. */
    public static String conflict(Object value, Object earlier) {
        return InvalidValueException.quote(ValueText.of(value)) + " differs from "
                + InvalidValueException.quote(ValueText.of(earlier)) + " in an earlier row, which is kept";
    }

    /** The value that a place has after two rows have each given one. Refuses a conflict. */
    public static Object merged(Object value, Object earlier) {
        if (conflicts(value, earlier)) {
            throw new InvalidValueException(conflict(value, earlier));
        }
        return Blank.is(earlier) ? value : earlier;
    }

    /** Reads a sequence number, which a spreadsheet may have saved as {@code 2.0}. Returns 0 if the cell holds none. */
    public static int sequence(String cell) {
        if (cell.length() == 1 && cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
            return cell.charAt(0) - '0';
        }
        double number = Numbers.isNumeric(cell) ? Double.parseDouble(cell) : 0;
        return number < 1 || number > LARGEST_SEQUENCE || !Numbers.isWhole(number) ? 0 : (int) number;
    }

    /** The names of the items of a form that a site enters and that no column fills. */
    public static List<String> unfilledItems(Form form, Set<Item> filled) {
        return form.groups().stream()
                .flatMap(group -> group.items().stream())
                .filter(item -> !item.derived() && item.type().kind() != Kind.BLANK && !filled.contains(item))
                .map(Item::name)
                .toList();
    }

    /** Says in a note which items of a form no column fills. */
    public static void noteUnfilledItems(Form form, Set<Item> filled, InputListener listener) {
        List<String> unfilled = unfilledItems(form, filled);
        if (!unfilled.isEmpty()) {
            listener.note(
                    "no column fills these items of " + form + ", so they are blank: " + String.join(", ", unfilled));
        }
    }
}
