package org.rubric.check.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Field;
import org.rubric.model.study.Rule;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Writes the {@code event_window} rules of one event. */
record EventWindows(EventGroup group, Event event) {
    static final String NAME = "event_window";

    private static final String DATE = "." + Field.EVENT_DATE.spelling();
    private static final String PREVIOUS_DATE = "@" + PathStart.PREVIOUS_EVENT + DATE;

    List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        String sequence = "$" + group.name() + "." + Field.SEQUENCE.spelling();
        Event.Window usual = event.window();
        if (usual != null) {
            String notReplaced = event.repeatWindows().keySet().stream()
                    .map(number -> sequence + " != " + number + " && ")
                    .collect(Collectors.joining());
            rules.add(rule(usual, notReplaced, path(event)));
        }
        event.repeatWindows()
                .forEach((number, window) -> rules.add(rule(
                        window,
                        sequence + " = " + number + " && ",
                        "$" + group.name() + "[" + number + "]." + event.name())));
        return rules;
    }

    private Rule rule(Event.Window window, String guard, String target) {
        Span span = window.from().whole();
        String from = window.from().text().strip().replaceFirst("\\.event_date__v$", "");
        boolean fromPrevious = from.equals(Event.Window.PREVIOUS_EVENT);
        String start = fromPrevious ? previousDate() : from + DATE;
        int first = window.days() - window.early();
        int last = window.days() + window.late();
        String when = guard + "Not(InWindow(" + path(event) + DATE + ", " + start + ", Days(" + first + "), Days("
                + last + "), false, false))";
        String message = "The date of " + event.label() + " is not " + first + " to " + last + " days after "
                + (fromPrevious ? "the previous event" : from) + ".";
        return new Rule(
                NAME,
                span,
                null,
                null,
                start.equals(PREVIOUS_DATE) ? List.of(SourceText.standingFor(span, path(event))) : List.of(),
                SourceText.standingFor(span, when),
                new Action(
                        ActionKind.QUERY,
                        span,
                        List.of(SourceText.standingFor(span, target + DATE)),
                        Map.of(Outcome.MESSAGE, new Action.Fixed(message))),
                BlankMode.AS_NULL,
                Set.of(Rule.Option.BUILT_IN, Rule.Option.SORT_BY_SCHEDULE, Rule.Option.KEEP_INTENTIONAL_BLANKS),
                "",
                null);
    }

    /**
     * A dynamic event that the subject lacks is passed over. An event that every subject has is not, because counting from an
     * earlier one would raise a false query after each missed visit.
     */
    private String previousDate() {
        String date = PREVIOUS_DATE;
        for (Event earlier : group.events().subList(0, group.events().indexOf(event))) {
            String own = path(earlier) + DATE;
            if (!earlier.dynamic()) {
                date = own;
            } else if (!date.equals(PREVIOUS_DATE)) {
                date = "If(IsBlank(" + own + "), " + date + ", " + own + ")";
            }
        }
        return date;
    }

    private String path(Event member) {
        return "$" + group.name() + "." + member.name();
    }
}
