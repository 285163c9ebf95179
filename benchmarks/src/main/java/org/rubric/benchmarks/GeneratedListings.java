package org.rubric.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A data listing for each form of the {@link GeneratedWorkbook}, with every column that Veeva writes. */
public final class GeneratedListings {
    /** Each subject has been to the first events of the schedule. */
    private static final int EVENTS_DONE = 4;

    /** Every this many subjects, one has a date that is too late for its event on each form. */
    private static final int SUBJECTS_PER_LATE_ONE = 50;

    private static final String BEFORE_ITEMS =
            "Study,Study Country,Study Site,Subject,Event Group Label,Event Group Name,"
                    + "Event Group Sequence Number,Event Label,Event Name,Event Date,Form Casebook Version,Form Label,Form Name,"
                    + "Form Sequence Number,Form Status,Datetime of Form Creation,Form First Submission Date,"
                    + "Form Last Submission Date,Form ILB Status,Form ILB Reason,Item Group Sequence Number,"
                    + "Datetime of Last Data Change,Data Listing As Of,Opened Queries,Closed Queries";
    private static final List<String> REVIEWS = List.of("SDV", "DMR", "Frozen", "Locked", "Signed");
    private static final DateTimeFormatter ENTERED = DateTimeFormatter.ofPattern("dd-MMM-yyyy", Locale.ENGLISH);

    private GeneratedListings() {}

    /** Writes the workbook, and the listings in a folder. */
    public static void write(Path workbook, Path folder, int subjects) throws IOException {
        GeneratedWorkbook.write(workbook);
        for (int form = 0; form < GeneratedWorkbook.FORMS; form++) {
            try (Writer out = Files.newBufferedWriter(folder.resolve("F" + form + ".csv"))) {
                out.write(header());
                for (int subject = 0; subject < subjects; subject++) {
                    for (int event = form % 2; event < EVENTS_DONE; event += 2) {
                        out.write(row(subject, event, form));
                    }
                }
            }
        }
    }

    private static String header() {
        StringJoiner cells = new StringJoiner(",", "", "\n").add(BEFORE_ITEMS);
        for (int item = 0; item < GeneratedWorkbook.ITEMS; item++) {
            String heading = "Question " + item + " (IG.I" + item + ")";
            cells.add(item % 3 == 1 ? heading + "," + heading + "_RAW" : heading);
        }
        REVIEWS.forEach(review -> cells.add("Form " + review + " Status,Form " + review + " Datetime"));
        return cells.toString();
    }

    private static String row(int subject, int event, int form) {
        LocalDate visit = LocalDate.of(2020, 1, 1).plusDays(subject % 700 + 14L * event);
        LocalDate day = subject % SUBJECTS_PER_LATE_ONE == 0 ? visit.plusDays(5) : visit;
        String stamp = visit + " 09:15:00 UTC";
        StringJoiner cells = new StringJoiner(",", "", "\n");
        cells.add("LARGE,Norway," + subject % 40 + ",S" + subject);
        cells.add("Group " + event + ",G" + event + ",1,Visit " + event + ",V" + event + "," + visit);
        cells.add("1,Form " + form + ",F" + form + ",1,Submitted");
        cells.add(String.join(",", stamp, stamp, stamp, "false,,1", stamp, stamp, "0,0"));
        String date = day + "," + ENTERED.format(day);
        for (int item = 0; item < GeneratedWorkbook.ITEMS; item += 3) {
            cells.add((subject + 7 * item + form) % 100 + "," + date + "," + (item % 2 == 0 ? "Yes" : "No"));
        }
        REVIEWS.forEach(review -> cells.add("No,"));
        return cells.toString();
    }
}
