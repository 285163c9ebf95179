package org.rubric.toolkit.input.veeva.listing;

import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Item;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** The columns of one item in one file. */
final class ItemColumns {
    /** The columns that can give the value. That of a link is whatever says that there is one. */
    static final List<Role> SOURCES = List.of(Role.VALUE, Role.RAW, Role.LINK, Role.LINKED_FORM);

    private static final Pattern UNKNOWN_PART = Pattern.compile("(?i)^UN|\\bUNK?\\b");
    private static final Pattern NO = Pattern.compile("(?i)|no?|false|0");

    private final Item item;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);

    ItemColumns(Item item) {
        this.item = item;
    }

    Item item() {
        return item;
    }

    /** False if another column has that role already. */
    boolean add(Role role, int column) {
        return role == Role.COPY || columns.putIfAbsent(role, column) == null;
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    int column(Role role) {
        return columns.getOrDefault(role, -1);
    }

    String cell(Row row, Role role) {
        return has(role) ? row.cell(column(role)).strip() : "";
    }

    /** A unit alone is what the form offers, not something that was entered. */
    boolean isEmptyIn(Row row) {
        return source(row) < 0 && NO.matcher(cell(row, Role.LEFT_BLANK)).matches();
    }

    /** The column that gives the value, or -1 if all are empty. The plain one has a date's unknown parts filled in. */
    int source(Row row) {
        String raw = cell(row, Role.RAW);
        if (!raw.isEmpty()
                && item.type().kind().hasDate()
                && (item.type().unknowns() || UNKNOWN_PART.matcher(raw).find())) {
            return column(Role.RAW);
        }
        return SOURCES.stream()
                .filter(role -> !cell(row, role).isEmpty())
                .mapToInt(this::column)
                .findFirst()
                .orElse(-1);
    }

    /** Takes whether the file has labels where rules compare codes, as a listing does. */
    Object value(TableFile file, Row row, boolean hasLabels, ZoneId zone) {
        int column = source(row);
        Codelist choices = item.type().codelist();
        if (column < 0 || item.type().kind() == Kind.BLANK) {
            return Blank.BLANK;
        } else if (choices == null) {
            return item.type().parse(file.cell(row, column, item.type().kind()), zone);
        }
        return choices.require(code(row.cell(column).strip(), choices.labelsByCode(), hasLabels));
    }

    Object unit(Row row) {
        UnitList units = item.type().units();
        String cell = cell(row, Role.UNIT);
        if (units == null || cell.isEmpty() || source(row) < 0) {
            return Blank.BLANK;
        }
        return units.require(code(cell, units.labels(), true));
    }

    private static String code(String cell, Map<String, String> labelsByCode, boolean labelsFirst) {
        if (!labelsFirst && labelsByCode.containsKey(cell)) {
            return cell;
        }
        List<String> codes = labelsByCode.keySet().stream()
                .filter(code -> cell.equals(labelsByCode.get(code)))
                .toList();
        if (codes.size() > 1) {
            throw new InvalidValueException(InvalidValueException.quote(cell) + " is the label of more than one code: "
                    + String.join(", ", codes));
        }
        return codes.isEmpty() ? cell : codes.get(0);
    }
}
