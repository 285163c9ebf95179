package org.rubric.toolkit.input.survey;

import java.util.List;
import org.rubric.model.value.Numbers;

/**
 * The codes that the user declared to mean "not answered". A table applies them by its headings. This applies them by the
 * names of blocks, as in {@code pain=99}, and to JSON.
 */
record MissingAnswers(List<String> codes) {
    boolean includes(String block, String answer) {
        for (String declared : codes) {
            int equals = declared.indexOf('=');
            if ((equals <= 0 || declared.substring(0, equals).strip().equalsIgnoreCase(block))
                    && isSame(declared.substring(equals <= 0 ? 0 : equals + 1).strip(), answer.strip())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSame(String code, String answer) {
        return code.equals(answer)
                || (Numbers.isNumeric(code)
                        && Numbers.isNumeric(answer)
                        && Double.parseDouble(code) == Double.parseDouble(answer));
    }
}
