package org.rubric.read;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.BlockType;
import org.rubric.model.survey.Bounds;
import org.rubric.model.survey.Choice;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.Temporals;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Suggestions;

/** Reads what was answered in a block. What the block cannot hold is an {@link InvalidValueException}. */
public final class AnswerReader {
    private static final Set<String> BLANK_CELLS = Set.of("NA", "n/a", ".");
    private static final Pattern SEPARATOR = Pattern.compile("[|,;]");

    private final Block block;
    private final ZoneId zone;

    private AnswerReader(Block block, ZoneId zone) {
        this.block = block;
        this.zone = zone;
    }

    /** The answer in a cell of a table. */
    public static Answer ofCell(Block block, String cell, ZoneId zone) {
        return isBlankCell(block, cell) ? Answer.NONE : new AnswerReader(block, zone).text(trim(cell));
    }

    /** Whether a cell is empty, or holds a usual sign for no answer that is not the name of an answer. */
    public static boolean isBlankCell(Block block, String cell) {
        String text = trim(cell);
        return text.isEmpty() || (BLANK_CELLS.contains(text) && block.choice(text) == null);
    }

    /** The answer in a value from JSON or from a host. */
    public static Answer ofValue(Block block, @Nullable Object value, ZoneId zone) {
        AnswerReader reader = new AnswerReader(block, zone);
        if (!(value instanceof List<?> entries)) {
            return reader.text(single(value));
        }
        List<String> parts = entries.stream().map(AnswerReader::single).toList();
        if (parts.size() > 1 && !block.takesSeveral()) {
            throw new InvalidValueException(block.name() + " takes one answer, but has " + parts.size());
        }
        return parts.size() > 1 ? reader.several(parts) : reader.text(parts.isEmpty() ? "" : parts.get(0));
    }

    private static String single(@Nullable Object value) {
        if (value instanceof Map<?, ?> || value instanceof List<?>) {
            throw new InvalidValueException("an answer must be a single value, or a list of single values");
        }
        return value == null ? "" : trim(ValueText.of(value));
    }

    private static String trim(String text) {
        return text.replace('\u00A0', ' ').strip();
    }

    private Answer text(String text) {
        if (text.isEmpty()) {
            return Answer.NONE;
        } else if (!block.isQuestion()) {
            throw new InvalidValueException(block.name() + " is an instruction, and takes no answer");
        }
        Choice choice = find(text);
        if (choice != null) {
            return chosen(List.of(choice));
        } else if (block.takesSeveral()) {
            return several(split(text));
        }
        return switch (block.type()) {
            case SINGLE_CHOICE, MULTIPLE_CHOICE -> throw unknown(text);
            case NUMBER_SCALE, VISUAL_SCALE, NUMBER_ENTRY -> {
                Object number = number(text, block.fields().get(0));
                yield new Answer(number, number, "");
            }
            case DATE, TIME, DATE_TIME -> new Answer(temporal(block.type(), text, zone), 0L, "");
            case TEXT, TEXT_ENTRY -> new Answer(text, 0L, "");
        };
    }

    /** Where the text is no list of answers, its pieces are returned, so that the error names the unknown one. */
    private List<String> split(String text) {
        Set<Choice> choices = block.type().isChoice() ? new ChoiceSplitter(block, this::find).split(text) : null;
        return choices == null
                ? Stream.of(SEPARATOR.split(text, -1)).map(String::strip).toList()
                : choices.stream().map(Choice::name).toList();
    }

    private Answer several(List<String> parts) {
        if (parts.stream().allMatch(String::isEmpty)) {
            return Answer.NONE;
        } else if (block.type().isChoice()) {
            List<Choice> picked = parts.stream()
                    .filter(part -> !part.isEmpty())
                    .map(part -> Optional.ofNullable(find(part)).orElseThrow(() -> unknown(part)))
                    .toList();
            return chosen(choices(picked::contains));
        } else if (parts.size() != block.fields().size()) {
            throw new InvalidValueException(block.name() + " takes "
                    + block.fields().size() + " numbers, separated by a comma, but has " + parts.size());
        }
        Object[] numbers = new Object[parts.size()];
        Arrays.setAll(
                numbers,
                i -> parts.get(i).isEmpty()
                        ? Blank.BLANK
                        : number(parts.get(i), block.fields().get(i)));
        return new Answer(new ListValue(numbers), 0L, "");
    }

    private Answer chosen(List<Choice> choices) {
        Choice first = choices.get(0);
        String optional = first.optional() ? first.name() : "";
        boolean counts = !first.optional() || first.score() != null;
        if (block.type() != BlockType.MULTIPLE_CHOICE) {
            return new Answer(
                    block.type().kind() == Kind.TEXT ? first.name() : Blank.BLANK,
                    Numbers.of(first.points()),
                    optional,
                    counts);
        }
        BigDecimal score = BigDecimal.ZERO;
        for (Choice choice : choices) {
            if (choice.optional() && choices.size() > 1) {
                throw new InvalidValueException("the optional answer " + choice.name() + " of " + block.name()
                        + " cannot go with another answer");
            }
            score = score.add(Numbers.decimal(choice.points()));
        }
        return new Answer(
                new ListValue(choices.stream().map(Choice::name).toArray()),
                Numbers.of(score.doubleValue()),
                optional,
                counts);
    }

    /**
     * By name; else by text; else by the number that its name spells, since programs write 2 as 2.0; else by its text in
     * another letter case.
     */
    private @Nullable Choice find(String text) {
        Choice named = block.choice(text);
        if (named != null || text.isEmpty() || block.choices().isEmpty()) {
            return named;
        }
        List<Choice> found = choices(choice -> choice.text().equals(text));
        if (found.isEmpty()) {
            found = choices(choice -> sameNumber(choice.name(), text));
        }
        if (found.isEmpty()) {
            found = choices(choice -> choice.text().equalsIgnoreCase(text));
        }
        if (found.size() > 1) {
            throw new InvalidValueException(InvalidValueException.quote(text) + " fits more than one answer of "
                    + block.name() + "; write one of the names "
                    + found.stream().map(Choice::name).collect(Collectors.joining(", ")));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private List<Choice> choices(Predicate<Choice> wanted) {
        return block.choices().stream().filter(wanted).toList();
    }

    private static boolean sameNumber(String name, String text) {
        return Numbers.isNumeric(name)
                && Numbers.isNumeric(text)
                && Double.parseDouble(name) == Double.parseDouble(text);
    }

    private InvalidValueException unknown(String text) {
        return new InvalidValueException(Suggestions.withHint(
                block.name() + " has no answer " + InvalidValueException.quote(text), text, block.choiceNames()));
    }

    private Object number(String text, Bounds bounds) {
        Object number = Numbers.parse(text);
        double amount = ((Number) number).doubleValue();
        if (!bounds.contains(amount)) {
            throw new InvalidValueException(Numbers.text(amount) + " is "
                    + (amount < bounds.least()
                            ? "below the least that " + block.name() + " takes, " + Numbers.text(bounds.least())
                            : "above the most that " + block.name() + " takes, " + Numbers.text(bounds.most())));
        }
        return number;
    }

    /** The ISO 8601 form of a text in which a space may stand for the T, and the hour may have one digit. */
    public static String iso(String text) {
        return text.replaceFirst("(?<=^\\d{4}-\\d\\d-\\d\\d) ", "T").replaceFirst("(?<=^|T)(?=\\d:)", "0");
    }

    /** A date, time or datetime with no unknown part. */
    public static Object temporal(BlockType type, String text, ZoneId zone) {
        Object value = text.contains("UN") ? null : Temporals.parseIso(iso(text), zone);
        if (value == null || Kind.of(value) != type.kind()) {
            throw new InvalidValueException(InvalidValueException.quote(text) + " is not "
                    + type.kind().phrase() + " such as "
                    + (type == BlockType.DATE ? "2024-01-15" : type == BlockType.TIME ? "13:30" : "2024-01-15T13:30"));
        }
        return value;
    }
}
