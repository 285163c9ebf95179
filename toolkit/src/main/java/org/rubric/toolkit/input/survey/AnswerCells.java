package org.rubric.toolkit.input.survey;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Choice;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.read.AnswerReader;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.input.table.YesNo;

/** Reads the cells of one open table as answers. A cell that its block cannot hold is an {@link InvalidValueException}. */
final class AnswerCells {
    private static final Pattern TICK = Pattern.compile("(?i)true|x|selected|[\u2713\u2714]|1[.,]0+");
    private static final Pattern NO_TICK = Pattern.compile("(?i)|false|n/a|not selected|0[.,]0+");
    private static final int MOST_REMEMBERED = 1_000;

    private final TableFile table;
    private final ZoneId zone;
    private final MissingAnswers missing;

    /** The cells of a choice repeat a few texts, so each text is read once. */
    private final IdentityHashMap<Block, Map<String, Supplier<Answer>>> readChoices = new IdentityHashMap<>();

    AnswerCells(TableFile table, DataFile file, ZoneId zone) {
        this.table = table;
        this.zone = zone;
        this.missing = new MissingAnswers(file.notation().missing());
    }

    Answer answer(Row row, int column, ExpectedSurvey survey, Block block) {
        String written = table.cell(row, column, Kind.TEXT);
        if (AnswerReader.isBlankCell(block, written) || missing.includes(block.name(), written)) {
            return Answer.NONE;
        } else if (block.type().isChoice()) {
            return choice(block, written);
        } else if (block.takesSeveral() || block.choice(written.strip()) != null) {
            // The comma between two numbers is no decimal mark, and an optional answer's name stays as it is.
            return AnswerReader.ofCell(block, written, zone);
        }
        try {
            return AnswerReader.ofCell(
                    block, table.cell(row, column, block.type().kind()), zone);
        } catch (UnreadableFileException e) {
            throw survey.withheld()
                    ? new UnreadableFileException(
                            table.path() + ", row " + row.number()
                                    + ": a restricted answer has two meanings; add --decimal-mark or --date-order to settle which")
                    : e;
        }
    }

    private Answer choice(Block block, String written) {
        Map<String, Supplier<Answer>> known = readChoices.computeIfAbsent(block, first -> new HashMap<>());
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(written, text -> readChoice(block, text)).get();
    }

    /** The supplier returns the answer, or throws the cell's error. */
    private Supplier<Answer> readChoice(Block block, String written) {
        Map<String, String> texts = new HashMap<>();
        block.choices().forEach(choice -> texts.put(choice.name(), choice.text()));
        try {
            Answer answer =
                    AnswerReader.ofCell(block, block.takesSeveral() ? written : YesNo.code(written, texts), zone);
            return () -> answer;
        } catch (InvalidValueException e) {
            return () -> {
                throw e;
            };
        }
    }

    /** Whether the column of one answer of a multiple choice says that it was chosen, by a yes or by repeating it. */
    boolean isTicked(Row row, int column, Choice choice) {
        String written = AnswerTable.text(row, column);
        String flag = table.cell(row, column, Kind.BOOLEAN);
        // Only a header of two rows has the answer's words in the cell, so there "No" ticks the answer No.
        boolean hasWords = table.headings().get(column).endsWith(" - " + written) && !Numbers.isNumeric(written);
        if (NO_TICK.matcher(flag).matches() && !hasWords) {
            return false;
        } else if (TICK.matcher(flag).matches()
                || written.equalsIgnoreCase(choice.text())
                || written.equals(choice.name())) {
            return true;
        }
        throw new InvalidValueException(InvalidValueException.quote(written) + " does not say whether " + choice.name()
                + " was chosen; write 1 or 0");
    }

    /** The answer of a multiple choice in which the answers with these names were chosen. */
    Answer chosen(Block block, List<?> names) {
        return AnswerReader.ofValue(block, names, zone);
    }
}
