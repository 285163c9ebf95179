package org.rubric.toolkit.input.guess;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.text.Display;

/** Guesses a column's type. It reads each cell as a run would, so a type is chosen only if every cell has it. */
final class ColumnGuess {
    private static final int MOST_REMEMBERED = 2_000;
    private static final int MOST_CODES = 12;
    private static final int LONGEST_CODE = 60;
    private static final int USES_OF_A_CODE = 5;
    private static final int MOST_MISFITS = 3;

    /** Digits that a number would lose: zeros or a plus in front, or more than 15. */
    private static final Pattern IDENTIFIER = Pattern.compile("0\\d+|\\+\\d{7,}|\\d{16,}|\\d+E\\d+");

    /** A cell such as {@code ND} or {@code not done}, which may be a code for a missing value. */
    private static final Pattern WORDS = Pattern.compile("\\p{L}[\\p{L} ./]{0,19}");

    private static final Pattern LIKELY_YEAR = Pattern.compile("(18|19|20|21)\\d\\d-.*|9999-.*");
    private static final Set<String> CHECKBOX = Set.of("true", "false", "checked", "unchecked");
    private static final List<List<String>> YES_AND_NO =
            List.of(List.of("N", "Y"), List.of("No", "Yes"), List.of("NO", "YES"), List.of("no", "yes"));

    private final int index;
    private final String heading;
    private final boolean headedAsDate;
    private final List<Trial> trials;
    private final Set<String> values = new HashSet<>();
    private long filled;

    /**
     * What was guessed.
     *
     * @param type as {@code study.yaml} writes it
     * @param codes empty unless the type is a codelist
     * @param doubt what the user should look at; empty if nothing
     */
    record Result(String type, boolean unknowns, List<String> codes, String doubt) {
        static Result text(String doubt) {
            return new Result("text", false, List.of(), doubt);
        }
    }

    ColumnGuess(int index, String heading) {
        this.index = index;
        this.heading = heading;
        this.headedAsDate = UsualHeadings.DATE.matches(heading);
        // 20240131 and 2024 are numbers, unless the heading says that they are dates.
        this.trials = (headedAsDate
                        ? Stream.of(Kind.DATE, Kind.DATETIME, Kind.NUMBER, Kind.TIME)
                        : Stream.of(Kind.NUMBER, Kind.DATE, Kind.DATETIME, Kind.TIME))
                .map(Trial::new)
                .toList();
    }

    int index() {
        return index;
    }

    String heading() {
        return heading;
    }

    /** The different values, or the first few thousand of them. */
    Set<String> values() {
        return Collections.unmodifiableSet(values);
    }

    void add(TableFile table, Row row) {
        String cell = row.cell(index).strip();
        if (cell.isEmpty() || table.isMissing(row, index) || row.errors().contains(index)) {
            return;
        }
        filled++;
        if (values.size() < MOST_REMEMBERED ? values.add(cell) : !values.contains(cell)) {
            trials.forEach(trial -> trial.add(table, row, cell));
        }
    }

    Result result() {
        if (filled == 0) {
            return Result.text("the column is empty");
        }
        for (Trial trial : trials) {
            if (trial.misfits == 0 && trial.fits > 0 && trial.isConvincing()) {
                return trial.unsettled == null
                        ? new Result(trial.typeName(), trial.unknowns, List.of(), "")
                        : Result.text("perhaps a " + trial.typeName() + ", but " + trial.unsettled);
            }
        }
        Set<String> lowerCase =
                values.stream().map(value -> value.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        if (CHECKBOX.containsAll(lowerCase)) {
            return new Result("boolean", false, List.of(), "");
        }
        for (Trial trial : trials) {
            if (trial.misfits <= MOST_MISFITS
                    && trial.fits > trial.misfits
                    && !trial.isIdentifier
                    && trial.isConvincing()) {
                return Result.text("perhaps a " + trial.typeName() + ", but " + trial.firstMisfit);
            }
        }
        List<String> codes = YES_AND_NO.stream()
                .filter(pair -> pair.containsAll(values))
                .findFirst()
                .orElse(
                        lowerCase.size() == values.size() && hasFewRepeatedValues()
                                ? List.copyOf(new TreeSet<>(values))
                                : List.of());
        return codes.isEmpty() ? Result.text("") : new Result("codelist", false, codes, "");
    }

    private boolean hasFewRepeatedValues() {
        return values.size() > 1
                && values.size() <= MOST_CODES
                && filled >= (long) USES_OF_A_CODE * values.size()
                && values.stream()
                        .allMatch(value -> value.length() <= LONGEST_CODE
                                && value.chars().noneMatch(c -> Character.isISOControl(c) || c == '\u00A0'));
    }

    /** How well the different cells so far fit one kind of value. */
    private final class Trial {
        private final Kind kind;
        private final ItemType type;
        private long fits;
        private long misfits;
        private String firstMisfit = "";
        private boolean isIdentifier;
        private boolean unknowns;
        private boolean hasWholeValue;

        /** Why a cell that is of this kind cannot be read until the user states something. */
        private @Nullable String unsettled;

        Trial(Kind kind) {
            this.kind = kind;
            this.type = new ItemType(kind, kind.hasDate(), null, null, null);
        }

        void add(TableFile table, Row row, String cell) {
            if (misfits > MOST_MISFITS || isIdentifier) {
                return;
            }
            String standard;
            try {
                standard = table.cell(row, index, kind);
            } catch (UnreadableFileException twoMeanings) {
                unsettle(
                        row,
                        cell,
                        kind == Kind.NUMBER
                                ? "has two meanings: import with --decimal-mark point or comma"
                                : "has two meanings: import with --date-order dmy or mdy");
                return;
            } catch (InvalidValueException twoDigitYear) {
                unsettle(row, cell, "has a two-digit year: import with --earliest-year, such as 1950");
                return;
            }
            isIdentifier = kind == Kind.NUMBER && IDENTIFIER.matcher(cell).matches();
            if (standard.isEmpty()) {
                return;
            } else if (!isIdentifier && reads(standard)) {
                fits++;
            } else if (misfits++ == 0) {
                firstMisfit = "row " + row.number() + " has " + InvalidValueException.quote(cell)
                        + (WORDS.matcher(cell).matches()
                                ? ". If that means no value, import with --missing " + Display.argument(cell)
                                : "");
            }
        }

        private void unsettle(Row row, String cell, String problem) {
            fits++;
            hasWholeValue = true;
            if (unsettled == null) {
                unsettled = InvalidValueException.quote(cell) + " in row " + row.number() + " " + problem;
            }
        }

        private boolean reads(String standard) {
            Object value;
            try {
                value = type.parse(standard, ZoneOffset.UTC);
            } catch (InvalidValueException e) {
                return false;
            }
            if (kind.hasDate() && !LIKELY_YEAR.matcher(value.toString()).matches()) {
                return false;
            }
            unknowns |= value instanceof PartialDate || value instanceof PartialDateTime;
            hasWholeValue |= value instanceof LocalDate || value instanceof Instant;
            return true;
        }

        /** A column of nothing but {@code 2001-03} may as well hold ids. */
        boolean isConvincing() {
            return !kind.hasDate() || hasWholeValue || headedAsDate;
        }

        String typeName() {
            return kind.name().toLowerCase(Locale.ROOT);
        }
    }
}
