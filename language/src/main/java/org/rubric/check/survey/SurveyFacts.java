package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.rubric.check.lint.Values;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Bounds;
import org.rubric.model.survey.Score;
import org.rubric.model.value.Kind;

/** What a survey's design tells about its answers and scores. */
final class SurveyFacts {
    private final CheckedSurvey survey;
    private final List<Block> blocks;
    private final List<ScoreBounds> bounds = new ArrayList<>();
    private final List<ScoreSamples> samples = new ArrayList<>();
    private final Map<String, BitSet> deciders = new HashMap<>();
    private final Map<Reading, Values> known = new HashMap<>();

    SurveyFacts(CheckedSurvey survey) {
        this.survey = survey;
        this.blocks = List.copyOf(survey.design().blocks().values());
        for (CheckedSurvey.CheckedScore score : survey.scores()) {
            bounds.add(ScoreBounds.of(score.function(), this::bounds));
        }
    }

    /** All that a reading can give when it is not blank. */
    Values of(Reading reading) {
        return known.computeIfAbsent(reading, this::values);
    }

    private Values values(Reading reading) {
        if (reading.type().kind() != Kind.NUMBER || reading.type().list()) {
            return Values.PRESENT;
        }
        return switch (reading.part()) {
            case ANSWER -> {
                Bounds field = blocks.get(reading.slot()).fields().get(0);
                yield Values.between(field.least(), field.most());
            }
            case BLOCK_SCORE -> ScoreBounds.of(blocks.get(reading.slot())).values();
            case ANSWERED_COUNT -> ScoreBounds.ZERO_OR_ONE.values();
            case SCORE -> bounds.get(reading.slot()).values();
            default -> Values.PRESENT;
        };
    }

    private ScoreBounds bounds(Reading reading) {
        return switch (reading.part()) {
            case SCORE -> bounds.get(reading.slot()).orZero();
            case ANSWERED_COUNT -> ScoreBounds.ZERO_OR_ONE;
            default -> ScoreBounds.of(blocks.get(reading.slot()));
        };
    }

    /** Values that a score really takes. */
    DoubleStream samples(Score score) {
        if (samples.isEmpty()) {
            survey.conditions().forEach(this::noteDeciders);
        }
        while (samples.size() <= score.slot()) {
            samples.add(ScoreSamples.of(survey.scores().get(samples.size()).function(), this::samplesOf));
        }
        return samples.get(score.slot()).values();
    }

    private ScoreSamples samplesOf(Reading reading) {
        if (reading.part() == Reading.Part.SCORE) {
            return samples.get(reading.slot());
        } else if (reading.part() == Reading.Part.ANSWERED_COUNT) {
            return ScoreSamples.NONE;
        }
        Block block = blocks.get(reading.slot());
        return ScoreSamples.of(block, withDeciders(block));
    }

    /** A condition comes after all that it depends on. */
    private void noteDeciders(CheckedSurvey.CheckedCondition condition) {
        BitSet read = new BitSet();
        condition.term().visit(term -> {
            if (term instanceof ScoresheetReference reference) {
                int slot = reference.reading().slot();
                read.or(
                        reference.reading().part() == Reading.Part.CONDITION
                                ? decidersOf(survey.conditions().get(slot).name())
                                : withDeciders(blocks.get(slot)));
            }
        });
        deciders.put(condition.name(), read);
    }

    private BitSet withDeciders(Block block) {
        BitSet all = new BitSet();
        all.set(block.slot());
        if (block.condition() != null) {
            all.or(decidersOf(block.condition().text()));
        }
        return all;
    }

    private BitSet decidersOf(String condition) {
        return deciders.getOrDefault(condition, new BitSet());
    }
}
