package org.rubric.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Choice;
import org.rubric.model.value.InvalidValueException;

/** Splits the text of a multiple choice into its answers, whose own words may hold the separator. */
final class ChoiceSplitter {
    /** The least ambiguous separator is tried first. If it splits the text, the others are taken as part of the answers. */
    private static final List<Pattern> SEPARATORS = Stream.of("\\|", "[|;\\r\\n]", "[|;\\r\\n,]", "[|;,\\s]")
            .map(Pattern::compile)
            .toList();

    private final Block block;
    private final Function<String, @Nullable Choice> finder;
    private final int longestAnswer;

    /** {@code finder} returns the answer that a text stands for, or null. */
    ChoiceSplitter(Block block, Function<String, @Nullable Choice> finder) {
        this.block = block;
        this.finder = finder;
        this.longestAnswer = block.choices().stream()
                .mapToInt(
                        choice -> Math.max(choice.name().length(), choice.text().length()))
                .max()
                .orElse(0);
    }

    /**
     * The answers, or null if the text is not a list of the block's answers.
     *
     * @throws InvalidValueException if it can be split in two ways
     */
    @Nullable
    Set<Choice> split(String text) {
        for (Pattern separator : SEPARATORS) {
            List<Set<Choice>> readings = readings(text, separator);
            if (readings.size() > 1) {
                throw new InvalidValueException(InvalidValueException.quote(text) + " can be split into answers of "
                        + block.name() + " in more than one way; separate the answers with |");
            } else if (!readings.isEmpty()) {
                return readings.get(0);
            }
        }
        return null;
    }

    /** Works from the left, and keeps up to two readings of the text before each piece. */
    private List<Set<Choice>> readings(String text, Pattern separator) {
        int[] ends = IntStream.concat(
                        separator.matcher(text).results().mapToInt(found -> found.start()), IntStream.of(text.length()))
                .toArray();
        List<List<Set<Choice>>> before = new ArrayList<>(List.of(List.of(Set.of())));
        for (int last = 0; last < ends.length; last++) {
            Set<Set<Choice>> found = new LinkedHashSet<>();
            for (int first = last; first >= 0; first--) {
                int start = first == 0 ? 0 : ends[first - 1] + 1;
                if (first < last && ends[last - 1] - ends[first] > longestAnswer) {
                    break;
                }
                String piece = text.substring(start, ends[last]).strip();
                Choice choice = before.get(first).isEmpty() ? null : finder.apply(piece);
                if (choice != null) {
                    before.get(first).forEach(earlier -> found.add(with(earlier, choice)));
                } else if (piece.isEmpty()) {
                    found.addAll(before.get(first));
                }
            }
            before.add(found.stream().limit(2).toList());
        }
        return before.get(ends.length);
    }

    private static Set<Choice> with(Set<Choice> choices, Choice another) {
        Set<Choice> all = new HashSet<>(choices);
        all.add(another);
        return all;
    }
}
