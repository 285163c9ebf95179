package org.rubric.toolkit.input.veeva.listing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.packed.Cell;
import org.rubric.toolkit.input.packed.ColumnCells;
import org.rubric.toolkit.input.packed.PackedNumbers;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/**
 * The cells of one item in one file. An item may have several columns that give its value, and only the best is kept of each row.
 *
 * <p>{@link #unpack} reads exactly the numbers that {@link #pack} wrote: the value's column and cell as one number, then the
 * cells of the unit and of "left blank", where the file has those columns.
 */
final class ItemCells {
    private static final int EMPTY = 0;
    private static final Pattern UNKNOWN_PART = Pattern.compile("(?i)^UN|\\bUNK?\\b|TUN");
    private static final Pattern UNKNOWN_MONTH = Pattern.compile("(?i)(\\d\\d)-UNK-(\\d{4})( .+)?");
    private static final Pattern NO = Pattern.compile("(?i)no?|false|0");

    private final Item item;
    private final Source[] sources;
    private final @Nullable Source raw;
    private final @Nullable Source utc;
    private final @Nullable ColumnCells unit;
    private final @Nullable ColumnCells leftBlank;

    /** A column that can give the value, and its place in {@link #sources}. */
    private record Source(Role role, int place, ColumnCells cells) {
        boolean isFilledIn(Row row) {
            return !row.cell(cells.index()).isBlank();
        }
    }

    /** Takes whether the file has labels where rules compare codes, as a listing does. */
    ItemCells(Item item, Map<Role, Integer> columns, TableFile file, boolean hasLabels) {
        this.item = item;
        List<Source> found = new ArrayList<>();
        for (Role role : sources(item)) {
            Integer column = columns.get(role);
            if (column != null) {
                found.add(
                        new Source(role, found.size(), new ColumnCells(column, reader(file, column, role, hasLabels))));
            }
        }
        this.sources = found.toArray(Source[]::new);
        this.raw = item.type().kind().hasDate() ? find(found, Role.RAW) : null;
        this.utc = find(found, Role.UTC);
        this.unit = unitCells(columns.get(Role.UNIT), item.type().units());
        Integer flag = columns.get(Role.LEFT_BLANK);
        this.leftBlank = flag == null ? null : new ColumnCells(flag, row -> FormCells.leftBlank(row.cell(flag)));
    }

    /** The columns that can give an item's value, the best first. The value of a link is whatever says that there is one. */
    static List<Role> sources(Item item) {
        if (item.type().kind() == Kind.DATETIME) {
            return List.of(Role.VALUE, Role.UTC, Role.RAW);
        } else if (item.type().codelist() != null) {
            return List.of(Role.VALUE, Role.RAW);
        } else if (item.derived() && item.type().units() != null) {
            // Rules derive in the standard unit, so that is the number to compare with theirs.
            return List.of(Role.TRANSLATED, Role.VALUE, Role.RAW);
        }
        return List.of(Role.VALUE, Role.RAW, Role.LINK_TARGET, Role.LINK_ID, Role.LINKED_FORM_ID);
    }

    private static @Nullable Source find(List<Source> sources, Role role) {
        return sources.stream()
                .filter(source -> source.role == role)
                .findFirst()
                .orElse(null);
    }

    private Function<Row, Object> reader(TableFile file, int column, Role role, boolean hasLabels) {
        ItemType type = item.type();
        Codelist choices = type.codelist();
        if (type.kind() == Kind.BLANK) {
            return row -> Blank.BLANK;
        } else if (type.kind() == Kind.DATETIME) {
            return row -> {
                Object value = ClockTime.read(file, row, column, type);
                return role == Role.UTC && value instanceof ClockTime clock ? clock.inUtcColumn() : value;
            };
        } else if (choices == null) {
            return row -> type.parse(text(file, row, column, type.kind()), ZoneOffset.UTC);
        }
        ChoiceLabels labels = new ChoiceLabels(choices.labelsByCode());
        return row -> {
            String cell = file.cell(row, column, Kind.TEXT).strip();
            if (cell.isEmpty()) {
                return Blank.BLANK;
            }
            return hasLabels ? labels.requireCode(cell, choices) : choices.require(labels.code(cell, false));
        };
    }

    /** A cell in standard spelling. In any other table {@code 05-UNK-2031} could be in May, but Vault writes the day first. */
    static String text(TableFile file, Row row, int column, Kind kind) {
        Matcher date = UNKNOWN_MONTH.matcher(row.cell(column));
        return kind.hasDate() && date.matches()
                ? date.replaceFirst("$2-UN-$1$3").replaceFirst(" ", "T")
                : file.cell(row, column, kind);
    }

    private static @Nullable ColumnCells unitCells(@Nullable Integer column, @Nullable UnitList units) {
        if (column == null || units == null) {
            return null;
        }
        ChoiceLabels labels = new ChoiceLabels(units.labels());
        return new ColumnCells(column, row -> {
            String cell = row.cell(column).strip();
            return cell.isEmpty() ? Blank.BLANK : units.require(labels.code(cell, true));
        });
    }

    /** A unit alone is what the form offers, not something that was entered. */
    boolean isEmptyIn(Row row) {
        if (firstFilled(row) != null) {
            return false;
        }
        String flag = leftBlank == null ? "" : row.cell(leftBlank.index()).strip();
        return flag.isEmpty() || NO.matcher(flag).matches();
    }

    private @Nullable Source firstFilled(Row row) {
        for (Source source : sources) {
            if (source.isFilledIn(row)) {
                return source;
            }
        }
        return null;
    }

    /** {@code clocks} is told what the site's clock showed at an instant, where the row has both. */
    void pack(Row row, PackedNumbers numbers, BiConsumer<LocalDateTime, Instant> clocks) {
        Source source = firstFilled(row);
        if (source == null) {
            numbers.add(EMPTY);
        } else {
            // The other columns have a date's unknown parts filled in.
            if (raw != null && hasUnknownParts(raw, row)) {
                source = raw;
            } else if (utc != null && source.role == Role.VALUE && utc.isFilledIn(row)) {
                source = betterOf(source, utc, row, clocks);
            }
            numbers.add(1 + (long) source.cells.addUsed(row) * sources.length + source.place);
            if (unit != null && source.role != Role.TRANSLATED) {
                numbers.add(unit.add(row));
            }
        }
        if (leftBlank != null) {
            numbers.add(leftBlank.add(row));
        }
    }

    private boolean hasUnknownParts(Source entered, Row row) {
        String text = row.cell(entered.cells.index());
        if (item.type().unknowns()
                && ClockTime.isPartial(entered.cells.get(entered.cells.add(row)).reading())) {
            return true;
        }
        return (text.indexOf('U') >= 0 || text.indexOf('u') >= 0)
                && UNKNOWN_PART.matcher(text).find();
    }

    /** The UTC column settles the instant, even in the hour that a clock shows twice. */
    private static Source betterOf(Source local, Source inUtc, Row row, BiConsumer<LocalDateTime, Instant> clocks) {
        Object shown = local.cells.read(row).reading();
        if (ClockTime.isPartial(shown)) {
            return local;
        }
        if (shown instanceof ClockTime clock
                && clock.shown() instanceof LocalDateTime time
                && inUtc.cells.get(inUtc.cells.add(row)).reading() instanceof Instant instant) {
            clocks.accept(time, instant);
        }
        return inUtc;
    }

    void finish() {
        Stream.of(sources).forEach(source -> source.cells.finish());
        Stream.of(unit, leftBlank).filter(Objects::nonNull).forEach(ColumnCells::finish);
    }

    void unpack(PackedNumbers.Cursor numbers, Instance group, CasebookBuilder builder) {
        long packed = numbers.next();
        int slot = item.slot();
        if (packed != EMPTY) {
            Source source = sources[(int) ((packed - 1) % sources.length)];
            Cell value = source.cells.get((int) ((packed - 1) / sources.length));
            Cell unitCell = unit == null || source.role == Role.TRANSLATED ? null : unit.get((int) numbers.next());
            store(group, source, value, unitCell, builder);
        } else {
            markEmpty(group);
        }
        if (leftBlank != null) {
            try {
                Object flag = leftBlank.get((int) numbers.next()).requireValue();
                if (!Blank.is(flag)) {
                    group.setField(slot, Field.LEFT_BLANK, flag);
                }
            } catch (InvalidValueException e) {
                builder.fault(leftBlank.index(), group.path() + "." + item.name(), e.getMessage());
            }
        }
    }

    /** Records that the file has this item and that it is blank, unless another row has given its value. */
    void markEmpty(Instance group) {
        if (sources.length > 0 && !group.isSet(item.slot())) {
            group.setValue(item.slot(), Blank.BLANK);
        }
    }

    private void store(Instance group, Source source, Cell cell, @Nullable Cell unitCell, CasebookBuilder builder) {
        int slot = item.slot();
        int column = unit == null ? -1 : unit.index();
        try {
            // The unit comes first. Without it, the number would be taken for one in the standard unit.
            Object unitCode = unitCell == null
                    ? null
                    : CasebookAssembler.merged(unitCell.requireValue(), group.field(slot, Field.UNIT));
            column = source.cells.index();
            Object value = cell.requireValue();
            if (value instanceof ClockTime clock) {
                value = clock.at(builder.casebook());
            }
            group.setValue(slot, CasebookAssembler.merged(value, group.value(slot)));
            if (unitCode != null) {
                group.setField(slot, Field.UNIT, unitCode);
            }
        } catch (InvalidValueException e) {
            builder.fault(column, group.path() + "." + item.name(), e.getMessage());
        }
    }
}
