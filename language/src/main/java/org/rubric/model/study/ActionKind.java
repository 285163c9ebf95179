package org.rubric.model.study;

import java.util.Locale;

/** What a rule can do. Rules run by phase, lowest first. */
public enum ActionKind {
    DISABLE(0),
    HIDE(0),
    DERIVE(1),
    ADD_EVENT_GROUP(2),
    ADD_EVENT(3),
    ADD_FORM(4),
    /** Runs before the remaining actions, so that they read the status that the rules set. */
    SET_STATUS(5),
    QUERY(6),
    ADD_ASSESSMENT(6),
    SEND_EMAIL(6),
    OVERRIDE_REVIEW(6),
    PROTOCOL_DEVIATION(6),
    READY_TO_RANDOMIZE(6),
    ASSIGN_ARM(6),
    ASSIGN_COHORT(6),
    ASSIGN_SUBSTUDY(6);

    private final int phase;
    private final String word = name().toLowerCase(Locale.ROOT);

    ActionKind(int phase) {
        this.phase = phase;
    }

    public int phase() {
        return phase;
    }

    /** The {@code action} of its outcomes. */
    public String word() {
        return word;
    }

    /** Whether it makes its targets not required. */
    public boolean switchesOff() {
        return this == DISABLE || this == HIDE;
    }

    public boolean addsEventOrForm() {
        return this == ADD_EVENT || this == ADD_FORM;
    }

    /** Whether it runs on a form only once the form is submitted. */
    public boolean waitsForSubmission() {
        return !switchesOff() && this != DERIVE;
    }

    /** Whether it runs after the status rules, and so reads the status that they give. */
    public boolean followsStatus() {
        return phase > SET_STATUS.phase;
    }

    /** Whether its target is the instance of the rule's form. */
    public boolean targetsOwnForm() {
        return this == ADD_ASSESSMENT || this == SEND_EMAIL || this == OVERRIDE_REVIEW;
    }
}
