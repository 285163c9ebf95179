package org.rubric.toolkit.input.guess;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headings that exports usually give to the columns that place a row. Each kind lists its likeliest first. */
enum UsualHeadings {
    SUBJECT(
            "usubjid",
            "(subj(ect)?|patient|participant|respondent|proband|pat|pt)(id|no|nr|num|number|code|key|identifier)",
            "(study|unique)subject(id|identifier)|subject|subj|patient|participant|respondent|proband",
            "(record|screening|case|person)(id|no|nr|num|number)"),
    SITE("(study)?(site|centre|center)(id|no|nr|num|number|code)?", "(redcap)?dataaccessgroup"),
    EVENT("visit(name|label)?|redcapeventname", "(study)?event(name)?|timepoint|instance(name)?|foldername"),
    EVENT_NUMBER("visit(num|number|no)"),
    SEQUENCE("(redcap)?repeatinstance", "[a-z]{0,4}seq(no|num)?|(form)?sequence(no|number)?|recordposition"),
    STUDY("study(id|name)?|protocol"),
    DATE(".*(date|datum|fecha|birthday).*|.*(dat|dt|dtc|dob)");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{Nd}]+");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Pattern> patterns;

    UsualHeadings(String... patterns) {
        this.patterns = Stream.of(patterns).map(Pattern::compile).toList();
    }

    /** A heading in lower case, without its spaces and punctuation. */
    static String bare(String heading) {
        return PUNCTUATION.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
    }

    boolean matches(String heading) {
        return find(List.of(heading)) == 0;
    }

    /** The index of the likeliest heading, or -1. A heading that a table has twice cannot name a column. */
    int find(List<String> headings) {
        for (Pattern pattern : patterns) {
            for (int column = 0; column < headings.size(); column++) {
                String heading = headings.get(column);
                if (pattern.matcher(bare(heading)).matches()
                        && headings.indexOf(heading) == headings.lastIndexOf(heading)) {
                    return column;
                }
            }
        }
        return -1;
    }
}
