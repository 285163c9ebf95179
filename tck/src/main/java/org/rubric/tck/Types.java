package org.rubric.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.BOOLEAN;
import static org.graalvm.polyglot.tck.TypeDescriptor.DATE;
import static org.graalvm.polyglot.tck.TypeDescriptor.DURATION;
import static org.graalvm.polyglot.tck.TypeDescriptor.NULL;
import static org.graalvm.polyglot.tck.TypeDescriptor.NUMBER;
import static org.graalvm.polyglot.tck.TypeDescriptor.STRING;
import static org.graalvm.polyglot.tck.TypeDescriptor.TIME;
import static org.graalvm.polyglot.tck.TypeDescriptor.TIME_ZONE;
import static org.graalvm.polyglot.tck.TypeDescriptor.intersection;
import static org.graalvm.polyglot.tck.TypeDescriptor.iterable;
import static org.graalvm.polyglot.tck.TypeDescriptor.union;

import org.graalvm.polyglot.tck.TypeDescriptor;

/**
 * What formulas take and give, as the TCK describes it. To the TCK a datetime is a date, a time and a zone at once, so a
 * descriptor that takes one of those cannot leave datetimes out. There the reference says which values are refused.
 */
final class Types {
    static final TypeDescriptor INSTANT = intersection(DATE, TIME, TIME_ZONE);
    static final TypeDescriptor NUMERIC = union(NUMBER, NULL);
    static final TypeDescriptor LOGICAL = union(BOOLEAN, NULL);
    static final TypeDescriptor DATED = union(DATE, NULL);
    static final TypeDescriptor TIMED = union(TIME, NULL);
    static final TypeDescriptor TEMPORAL = union(DATE, TIME, NULL);
    /** A zone is read as its name. */
    static final TypeDescriptor TEXTUAL = union(STRING, TIME_ZONE, NULL);

    static final TypeDescriptor SINGLE = union(NUMBER, BOOLEAN, DURATION, TEMPORAL, TEXTUAL);
    static final TypeDescriptor NUMBERS = union(NUMERIC, iterable(NUMERIC));

    private Types() {}
}
