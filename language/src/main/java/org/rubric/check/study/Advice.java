package org.rubric.check.study;

import org.rubric.syntax.Span;

/** Chooses the wording of a hint to suit the kind of file that the user has. */
final class Advice {
    private Advice() {}

    static String at(Span place, String forYaml, String forWorkbook) {
        return place.isInWorkbook() ? forWorkbook : forYaml;
    }

    static String toSchedule(Span place) {
        return at(place, "list it under an event's forms:", "add the form to an event of the schedule");
    }
}
