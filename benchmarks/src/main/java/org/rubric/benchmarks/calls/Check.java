package org.rubric.benchmarks.calls;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rubric.api.Rubric;
import org.rubric.api.Rule;

/**
 * The rules that are timed. A peer has each in its own language, with its library and the JDK's methods. Where Rubric has a
 * function built in that the peers lack, each is given the same one in Java.
 */
public enum Check {
    LIMITS("position = \"SUPINE\" && (systolic > 140 || diastolic > 90)", "position systolic diastolic"),
    NUMERIC(
            "Round(weight / Power(height / 100, 2), 1) > 30 || Abs(weight - previous) / previous >= 0.1",
            "weight height previous"),
    DATES("onset < dosed || onset - dosed > 30", "onset dosed"),
    TEXT("Find(\"pain\", Lower(term)) > 0 || Length(term) > 24", "term"),
    SETS("anyof(value, [\"nausea\", \"vomiting\"]) && noneof(value, [\"fever\"])", "value"),
    SCORE(
            "If(age >= 75, 2, If(age >= 65, 1, 0)) + If(systolic > 140, 1, 0) + If(diabetes, 1, 0) + If(stroke, 2, 0) >= 2",
            "age systolic diabetes stroke"),
    AGGREGATE("Average(readings) > 140", "readings");

    private final String text;
    private final String members;

    Check(String text, String members) {
        this.text = text;
        this.members = members;
    }

    Rule compile(Rubric rubric) {
        return (this == SETS ? rubric.condition(text) : rubric.compile(text)).orElseThrow();
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The names that it reads, interned as the keys of a host's map are when they are literals. */
    List<String> members() {
        return Stream.of(members.split(" ")).map(String::intern).toList();
    }

    /** Throws unless each answer is that of plain Java. */
    void verify(List<Visit> visits, IntPredicate answers) {
        Predicate<Visit> expected = PlainJava.onBean(this);
        for (int row = 0; row < visits.size(); row++) {
            if (answers.test(row) != expected.test(visits.get(row))) {
                throw new IllegalStateException("a wrong answer to " + text + " for " + visits.get(row));
            }
        }
    }
}
