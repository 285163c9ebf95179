package org.rubric.model.casebook;

import java.util.List;
import org.rubric.model.study.Field;

/** The values of {@code form_status__v}. A form whose data states none is submitted. */
public final class FormStatus {
    public static final String SUBMITTED = "submitted__v";
    public static final String PLANNED = "planned__v";
    public static final String BLANK = "blank__v";
    public static final String IN_PROGRESS = "in_progress__v";
    public static final String IN_EDIT = "in_progress_post_submit__v";
    public static final List<String> ALL = List.of(SUBMITTED, PLANNED, BLANK, IN_PROGRESS, IN_EDIT);

    private FormStatus() {}

    public static String of(Instance form) {
        return form.field(Instance.ITSELF, Field.FORM_STATUS) instanceof String status ? status : SUBMITTED;
    }

    public static boolean isSubmitted(Instance form) {
        return SUBMITTED.equals(of(form));
    }

    /** Whether anybody has opened the form. Until then, nothing on it is derived, disabled, hidden or queried. */
    public static boolean isOpened(Instance form) {
        String status = of(form);
        return !BLANK.equals(status) && !PLANNED.equals(status);
    }

    /** How often the form was submitted. If the data does not say, a form that was ever submitted counts once. */
    public static long submissions(Instance form) {
        if (form.field(Instance.ITSELF, Field.SUBMIT_COUNTER) instanceof Long count) {
            return count;
        }
        return isSubmitted(form) || IN_EDIT.equals(of(form)) ? 1 : 0;
    }
}
