package org.rubric.check.survey;

import org.rubric.check.Type;
import org.rubric.model.survey.Block;
import org.rubric.model.value.Kind;

/**
 * One thing that can be read from a submission.
 *
 * @param slot of the block, the condition or the score
 */
public record Reading(Part part, int slot, Type type) {
    /** What is read. */
    public enum Part {
        /** A block's answer, of the block's own kind. */
        ANSWER,
        /** The same, or the name of the optional answer that stands in its place. */
        ANSWER_AS_ENTERED,
        /** That again, as text. */
        ANSWER_AS_TEXT,
        IS_ANSWERED,
        /** What a block adds to a count of answered blocks: 1 or 0. */
        ANSWERED_COUNT,
        OPTIONAL_ANSWER,
        BLOCK_SCORE,
        CONDITION,
        SCORE,
        RESULT,
        STATUS,
        DATETIME
    }

    /** Whether its slot is that of a block. */
    public boolean isOfBlock() {
        return switch (part) {
            case ANSWER, ANSWER_AS_ENTERED, ANSWER_AS_TEXT, IS_ANSWERED, ANSWERED_COUNT, OPTIONAL_ANSWER, BLOCK_SCORE ->
                true;
            case CONDITION, SCORE, RESULT, STATUS, DATETIME -> false;
        };
    }

    static Reading of(Part part, int slot, Kind kind) {
        return new Reading(part, slot, Type.of(kind));
    }

    static Reading answer(Block block) {
        return new Reading(
                Part.ANSWER, block.slot(), Type.of(block.type().kind()).withList(block.takesSeveral()));
    }
}
