package org.rubric.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.journey.Journey;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Fix;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/** Reports the braces in a journey's action that nothing will fill in. */
final class JourneyPlaceholders {
    private static final Pattern BRACES = Pattern.compile("\\{\\{[^{}]*}}|\\{[\\w.]+}");

    /** The platform fills these in when it sends a message. It has more than are listed below, all of this form. */
    private static final Pattern AUTOFILL = Pattern.compile("\\{(appName|(recipient|participant)[A-Z]\\w*)}");

    private static final List<String> USUAL_AUTOFILLS = List.of(
            "{appName}",
            "{recipientFirstName}",
            "{recipientLastName}",
            "{participantFirstName}",
            "{participantLastName}");

    private JourneyPlaceholders() {}

    static void check(Journey.Verb verb, SourceText value, Diagnostics diagnostics) {
        if (verb == Journey.Verb.SEND_MESSAGE || verb == Journey.Verb.ADD_TASK) {
            Matcher braces = BRACES.matcher(value.text());
            while (braces.find()) {
                checkInText(value.span(braces.start(), braces.end()), verb == Journey.Verb.SEND_MESSAGE, diagnostics);
            }
        } else if (JourneyReader.PLACEHOLDER.matcher(value.text()).find()) {
            diagnostics.error(
                    "placeholder",
                    value.whole(),
                    "this has a template's placeholder in it, and is used as it stands",
                    "put the real code in its place, with no braces");
        }
    }

    private static void checkInText(Span braces, boolean isMessage, Diagnostics diagnostics) {
        String written = braces.text();
        String meant = isMessage ? misspeltAutofill(written) : null;
        if (meant != null || !isMessage || !AUTOFILL.matcher(written).matches()) {
            diagnostics.warning(
                    "placeholder",
                    braces,
                    "nothing fills in " + written + ", so it is sent as it is written",
                    meant != null
                            ? "did you mean " + meant + "?"
                            : "put the real words in its place"
                                    + (isMessage ? ", or an autofill such as {recipientFirstName}" : ""),
                    meant == null ? null : Fix.replace(braces, meant));
        }
    }

    private static @Nullable String misspeltAutofill(String written) {
        return USUAL_AUTOFILLS.contains(written) ? null : Suggestions.nearest(written, USUAL_AUTOFILLS);
    }
}
