package org.rubric.toolkit.input.survey;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.BlockType;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Survey;

/** Finds the block that a heading or a code stands for, and the answer that a column of ticks stands for. */
final class BlockNames {
    private static final Pattern MARKUP = Pattern.compile("</?[A-Za-z][^<>]*>|&(?:[a-z]+|#\\d+);");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern SPACE_NOT_BETWEEN_DIGITS = Pattern.compile("(?<!\\d) | (?!\\d)");
    private static final Pattern QUESTION_NUMBER = Pattern.compile("(?i)^\\s*q?\\d+[a-z]?[.):]\\s+");

    /** The ways to name a block, the surest first. */
    private final List<Index<Block>> ways = List.of(
            new Index<>(text -> text),
            new Index<>(BlockNames::lower),
            new Index<>(BlockNames::key),
            new Index<>(BlockNames::key),
            new Index<>(text -> key(QUESTION_NUMBER.matcher(text).replaceFirst(""))));

    /** REDCap writes the minus of a code as a fourth underscore, which the loose index cannot see. */
    private final Index<Tick> redcapTicks = new Index<>(text -> lower(text).replace('-', '_'));

    private final Index<Tick> ticks = new Index<>(text -> key(text.replace("(choice=", " ")));

    /** A lower {@code rank} is a surer match. */
    record Match(Block block, int rank) {}

    /** One answer of a multiple choice. */
    record Tick(Block block, Choice choice) {}

    /** Finds things by a normal form of their names. A name that two things share finds neither. */
    private record Index<T>(Function<String, String> normalizer, Map<String, Set<T>> byName) {
        Index(Function<String, String> normalizer) {
            this(normalizer, new HashMap<>());
        }

        void add(String name, T thing) {
            String normal = normalizer.apply(name);
            if (!normal.isEmpty()) {
                byName.computeIfAbsent(normal, key -> new HashSet<>()).add(thing);
            }
        }

        @Nullable
        T find(String name) {
            Set<T> found = byName.getOrDefault(normalizer.apply(name), Set.of());
            return found.size() == 1 ? found.iterator().next() : null;
        }
    }

    BlockNames(Survey survey) {
        for (Block block : survey.blocks().values()) {
            if (block.isQuestion()) {
                ways.subList(0, 3).forEach(byName -> byName.add(block.name(), block));
                ways.subList(3, 5).forEach(byHeading -> byHeading.add(block.heading(), block));
            }
            if (block.type() == BlockType.MULTIPLE_CHOICE) {
                block.choices().forEach(choice -> addTick(new Tick(block, choice)));
            }
        }
    }

    private void addTick(Tick tick) {
        redcapTicks.add(tick.block().name() + "___" + tick.choice().name(), tick);
        for (String question : List.of(tick.block().name(), tick.block().heading())) {
            for (String answer : List.of(tick.choice().name(), tick.choice().text())) {
                if (!key(question).isEmpty() && !key(answer).isEmpty()) {
                    ticks.add(question + " " + answer, tick);
                }
            }
        }
    }

    @Nullable
    Match block(String text) {
        for (int rank = 0; rank < ways.size(); rank++) {
            Block block = ways.get(rank).find(text);
            if (block != null) {
                return new Match(block, rank);
            }
        }
        return null;
    }

    @Nullable
    Tick tick(String heading) {
        Tick exact = redcapTicks.find(heading);
        return exact != null ? exact : ticks.find(heading);
    }

    boolean knows(String heading) {
        return block(heading) != null || tick(heading) != null;
    }

    /** A text without its HTML, letter case, spaces and punctuation. Numbers stay apart, so {@code Q1.1} is not {@code Q11}. */
    static String key(String text) {
        String plain = lower(Normalizer.normalize(MARKUP.matcher(text).replaceAll(" "), Normalizer.Form.NFKC));
        return SPACE_NOT_BETWEEN_DIGITS
                .matcher(PUNCTUATION.matcher(plain).replaceAll(" "))
                .replaceAll("");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
