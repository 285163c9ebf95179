package org.rubric.read;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.InvalidValueException;

/** Where answers stand beside the subject, an unknown key may be an answer under a wrong name, whose block would score 0. */
public final class LostAnswers {
    private LostAnswers() {}

    /**
     * Returns the submission, with a fault for each unknown key that may hold the answer to a block that the line lacks.
     *
     * @param needed the blocks that the rules read
     */
    public static Submission flag(
            Submission submission,
            Map<?, ?> line,
            List<String> unknownKeys,
            List<Block> needed,
            BiPredicate<String, Block> mayHold) {
        if (unknownKeys.isEmpty() || !submission.isScored() || line.containsKey(SubmissionReader.ANSWERS)) {
            return submission;
        }
        List<Submission.Fault> faults = new ArrayList<>(submission.faults());
        for (String key : unknownKeys) {
            needed.stream()
                    .filter(block -> !line.containsKey(block.name()) && mayHold.test(key, block))
                    .findFirst()
                    .ifPresent(lost -> faults.add(new Submission.Fault(
                            key,
                            key + " is no block, and this submission lacks " + lost.name()
                                    + "; rename the key, or add \"" + lost.name()
                                    + "\": null if it was not answered")));
        }
        return submission.with(submission.answers(), faults);
    }

    public static boolean isAnswerTo(Block block, @Nullable Object value, ZoneId zone) {
        try {
            return AnswerReader.ofValue(block, value, zone).isGiven();
        } catch (InvalidValueException noAnswerOfThisBlock) {
            return false;
        }
    }
}
