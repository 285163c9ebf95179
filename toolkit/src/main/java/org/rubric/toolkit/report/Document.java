package org.rubric.toolkit.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.rubric.toolkit.rules.Chart;

/** The content of a report file, whether it is written as HTML or as Excel. */
public sealed interface Document permits Contents, ComparisonContents {
    /** As {@code Study}. */
    String kind();

    String name();

    /** The time that the rules saw. */
    Instant now();

    String version();

    Map<String, Long> figures();

    List<Chart> charts();

    /** The long list that readers search and filter. */
    LongList list();

    /** What the run said of its input, such as a file that it passed over. */
    List<String> notes();

    List<Input> inputs();
}
