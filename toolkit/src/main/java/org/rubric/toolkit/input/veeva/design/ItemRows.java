package org.rubric.toolkit.input.veeva.design;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnknownPart;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;

/** Reads the items' rows of the sheet Form Definitions. */
record ItemRows(ListSheets lists, ItemUses uses, Diagnostics diagnostics) {
    static final String GROUP = "Item Group Name";
    static final String ITEM = "Item Name";

    private static final String TYPE = "Data Type";
    private static final String MIN = "Min Value/Date";
    private static final String MAX = "Max Value/Date";

    Item item(SheetRow row, int slot, Item.@Nullable ShownWhen shownWhen) {
        ItemType type = type(row);
        Object min = bound(row, MIN, type.kind(), "T00:00");
        Object max = bound(row, MAX, type.kind(), "T23:59:59");
        if ((min instanceof Number low && max instanceof Number high && low.doubleValue() > high.doubleValue())
                || (min instanceof LocalDate first && max instanceof LocalDate last && first.isAfter(last))) {
            diagnostics.warning(
                    StudyChecker.NOT_RUN,
                    row.span(MIN),
                    "this range is not checked: its minimum is above its maximum",
                    null);
            min = null;
            max = null;
        }
        return new Item(
                row.heading(ITEM, "Label"),
                slot,
                type,
                row.isYes("Derived") || uses.isSet(row.name("Form Name"), row.name(GROUP), row.name(ITEM)),
                new Item.Checks(
                        row.isYes("Required") && type.kind() != Kind.BLANK && !row.is(TYPE, "Label"),
                        min,
                        max,
                        !(row.isYes("No Future Date") && type.kind().hasDate())),
                shownWhen);
    }

    ItemType type(SheetRow row) {
        UnknownPart unknowns = UnknownPart.inMask(row.text("Mask"));
        return switch (row.text(TYPE).toLowerCase(Locale.ROOT)) {
            case "text", "url" -> ItemType.of(Kind.TEXT);
            case "codelist" -> new ItemType(Kind.TEXT, false, null, list(row, "Codelist", lists::codelist), null);
            case "number" -> new ItemType(Kind.NUMBER, false, decimals(row), null, null);
            case "unit" ->
                new ItemType(Kind.NUMBER, false, decimals(row), null, list(row, "Unit Codelist", lists::unitList));
            case "date" -> new ItemType(Kind.DATE, unknowns, null, null, null);
            case "date/time", "datetime" -> new ItemType(Kind.DATETIME, unknowns, null, null, null);
            case "time" -> ItemType.of(Kind.TIME);
            case "boolean" -> ItemType.of(Kind.BOOLEAN);
            // These hold text only where a rule asks whether they are blank.
            case "label" -> ItemType.of(uses.mayBeRead(row.text(ITEM)) ? Kind.TEXT : Kind.BLANK);
            case "form link" ->
                ItemType.of(uses.mayBeRead(row.text(ITEM)) || row.isYes("Required") ? Kind.TEXT : Kind.BLANK);
            default -> {
                diagnostics.warning(
                        "bad-value",
                        row.span(TYPE),
                        InvalidValueException.quote(row.text(TYPE)) + " is not a data type, so item " + row.text(ITEM)
                                + " holds text",
                        null);
                yield ItemType.of(Kind.TEXT);
            }
        };
    }

    private <T> @Nullable T list(SheetRow row, String heading, Function<String, @Nullable T> byName) {
        T list = byName.apply(row.text(heading));
        if (list == null) {
            diagnostics.warning(
                    "unknown-codelist",
                    row.span(heading),
                    "the workbook has no choices for " + InvalidValueException.quote(row.text(heading)) + ", so item "
                            + row.text(ITEM) + " holds what the data has",
                    null);
        }
        return list;
    }

    private @Nullable Integer decimals(SheetRow row) {
        try {
            Integer places = row.whole("Decimal");
            return places == null || places < 0 ? null : places;
        } catch (InvalidValueException e) {
            diagnostics.warning("bad-value", row.span("Decimal"), e.getMessage() + ", so nothing is rounded", null);
            return null;
        }
    }

    /** A day as the bound of a datetime takes in the whole day. */
    private @Nullable Object bound(SheetRow row, String heading, Kind kind, String timeOfDay) {
        String text = row.text(heading);
        if (text.isEmpty()) {
            return null;
        }
        try {
            if (kind != Kind.NUMBER && !kind.isTemporal()) {
                throw new InvalidValueException("only a number, date or time has a range");
            }
            String day = text.replaceFirst("[T ]00:00(:00(\\.0+)?)?Z?$", "");
            String bound =
                    kind == Kind.DATE ? day : kind == Kind.DATETIME && !text.contains(":") ? text + timeOfDay : text;
            return ItemType.of(kind).parse(bound, ZoneOffset.UTC);
        } catch (InvalidValueException e) {
            diagnostics.warning(
                    StudyChecker.NOT_RUN, row.span(heading), "this bound is not checked: " + e.getMessage(), null);
            return null;
        }
    }
}
