package org.rubric.toolkit.input.survey;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;
import org.rubric.toolkit.text.Display;

/** The columns that hold one survey's answers, in a table with a row for each submission. */
final class BlockColumns {
    private final ExpectedSurvey survey;
    private final Path path;
    private final List<String> headings;

    /** By the slot of the block. */
    private final Map<Integer, List<Integer>> columns = new HashMap<>();

    /** For each multiple choice that has a column for each answer, by its slot. */
    private final Map<Integer, Map<Choice, Integer>> tickColumns = new HashMap<>();

    BlockColumns(ExpectedSurvey survey, TableFile table) {
        this.survey = survey;
        this.path = table.path();
        this.headings = table.headings();
        Map<Integer, Integer> ranks = new HashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            BlockNames.Match match = survey.names().block(headings.get(column));
            if (match == null) {
                addTick(column);
                continue;
            }
            int slot = match.block().slot();
            int best = ranks.getOrDefault(slot, Integer.MAX_VALUE);
            if (match.rank() < best) {
                ranks.put(slot, match.rank());
                columns.put(slot, new ArrayList<>(List.of(column)));
            } else if (match.rank() == best) {
                requireNonNull(columns.get(slot)).add(column);
            }
        }
        tickColumns.keySet().removeAll(columns.keySet());
    }

    private void addTick(int column) {
        BlockNames.Tick tick = survey.names().tick(headings.get(column));
        Integer earlier = tick == null
                ? null
                : tickColumns
                        .computeIfAbsent(tick.block().slot(), slot -> new LinkedHashMap<>())
                        .put(tick.choice(), column);
        if (earlier != null) {
            throw repeated(List.of(earlier, column));
        }
    }

    private UnreadableFileException repeated(List<Integer> same) {
        return new UnreadableFileException(path + " has " + same.size() + " columns headed "
                + same.stream().map(headings::get).distinct().collect(Collectors.joining(" or "))
                + "; remove or rename all but one");
    }

    ExpectedSurvey survey() {
        return survey;
    }

    /** Every column that is read. */
    Set<Integer> used() {
        return Stream.concat(
                        columns.values().stream().flatMap(List::stream),
                        tickColumns.values().stream().flatMap(ticks -> ticks.values().stream()))
                .collect(Collectors.toSet());
    }

    /** The names of the questions among some blocks that have no column. An answer that lacks its own is in brackets. */
    List<String> lacking(Collection<Block> blocks) {
        List<String> lacking = new ArrayList<>();
        for (Block block : blocks) {
            Map<Choice, Integer> ticks = tickColumns.get(block.slot());
            if (ticks != null) {
                block.choices().stream()
                        .filter(choice -> !choice.optional() && !ticks.containsKey(choice))
                        .forEach(choice -> lacking.add(block.name() + "[" + choice.name() + "]"));
            } else if (block.isQuestion() && !columns.containsKey(block.slot())) {
                lacking.add(block.name());
            }
        }
        return lacking;
    }

    /** Says which of the blocks that the rules read have no column, or returns null if all have one. */
    @Nullable
    String describeLacking(List<String> unusedHeadings) {
        List<String> missing = lacking(survey.needed());
        if (missing.isEmpty()) {
            return null;
        }
        String near = Suggestions.nearest(missing.get(0), unusedHeadings);
        return path + " has no column for " + Display.some(missing) + ", which the scores or rules read"
                + (near == null ? "" : "; is " + near + " meant to be " + missing.get(0) + "?")
                + "\nHead each column with its block's name or heading. For a question that nobody answered, add an empty column.";
    }

    /** Refuses a table that lacks the column of a block which the rules read, or has two columns for one block. */
    void requireComplete(List<String> unusedHeadings) {
        for (List<Integer> same : columns.values()) {
            if (same.size() > 1) {
                throw repeated(same);
            }
        }
        String lacking = describeLacking(unusedHeadings);
        if (lacking != null) {
            throw new UnreadableFileException(lacking);
        }
    }

    /** The answers in a row. Each cell that cannot be read adds a fault. */
    List<Answer> read(Row row, AnswerCells cells, List<Submission.Fault> faults) {
        List<Answer> answers = survey.noAnswers();
        for (Block block : survey.design().blocks().values()) {
            List<Integer> own = columns.get(block.slot());
            int column = -1;
            try {
                if (own != null) {
                    column = own.get(0);
                    answers.set(block.slot(), cells.answer(row, column, survey, block));
                } else if (tickColumns.containsKey(block.slot())) {
                    List<String> chosen = new ArrayList<>();
                    for (Map.Entry<Choice, Integer> tick :
                            tickColumns.get(block.slot()).entrySet()) {
                        column = tick.getValue();
                        if (cells.isTicked(row, column, tick.getKey())) {
                            chosen.add(tick.getKey().name());
                        }
                    }
                    answers.set(block.slot(), cells.chosen(block, chosen));
                }
            } catch (InvalidValueException e) {
                faults.add(new Submission.Fault(headings.get(column), e.getMessage()));
            }
        }
        return answers;
    }
}
