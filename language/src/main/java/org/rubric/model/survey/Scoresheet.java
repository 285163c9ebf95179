package org.rubric.model.survey;

import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;

/** A submission as conditions, scores and rules read it. It is filled in while the submission is scored. */
public final class Scoresheet {
    private final Submission submission;
    private final Answer[] answers;
    private final boolean[] conditions;
    private final @Nullable Object[] scores;
    private final Object[] results;
    private final String status;

    public Scoresheet(Survey survey, Submission submission) {
        this.submission = submission;
        this.answers = new Answer[survey.blocks().size()];
        this.conditions = new boolean[survey.conditions().size()];
        this.scores = new Object[survey.scores().size()];
        this.results = new Object[scores.length];
        this.status = submission.status().name();
        Arrays.setAll(
                answers, slot -> submission.isScored() ? submission.answers().get(slot) : Answer.UNSCORED);
        Arrays.fill(results, Blank.BLANK);
    }

    public Submission submission() {
        return submission;
    }

    public String status() {
        return status;
    }

    public Object datetime() {
        Instant datetime = submission.datetime();
        return datetime == null ? Blank.BLANK : datetime;
    }

    public Answer answer(int block) {
        return answers[block];
    }

    public void dropAnswer(int block) {
        answers[block] = Answer.NONE;
    }

    public boolean holds(int condition) {
        return conditions[condition];
    }

    public void setHolds(int condition, boolean holds) {
        conditions[condition] = holds;
    }

    /** Null if it has not been worked out. */
    public @Nullable Object score(int slot) {
        return scores[slot];
    }

    public void setScore(int slot, Object value) {
        scores[slot] = value;
    }

    public Object result(int slot) {
        return results[slot];
    }

    public void setResult(int slot, Object result) {
        results[slot] = result;
    }
}
