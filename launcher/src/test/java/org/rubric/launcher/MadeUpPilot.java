package org.rubric.launcher;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded data for the pilot study's tables, varied enough for every rule both to fire and not to. */
final class MadeUpPilot {
    static final Path STUDY = Folder.RESOURCES.resolve("pilot/study.yaml");

    private final Random random = new Random(20240601);
    private final Map<String, StringBuilder> tables = new LinkedHashMap<>();

    private MadeUpPilot() {
        row("dm", "USUBJID,SITEID,AGE,SEX,RFSTDTC,RFENDTC,DTHDTC");
        row("vs", "USUBJID,VISIT,VSDTC,VSSEQ,VSTESTCD,VSPOS,VSORRES,VSORRESU");
        row("ae", "USUBJID,AESEQ,AETERM,AESEV,AESER,AESHOSP,AEREL,AEOUT,AESTDTC,AEENDTC,AESTDY");
        row("cm", "USUBJID,CMSEQ,CMTRT,CMDTC,CMSTDTC,CMENDTC");
        row("ex", "USUBJID,EXSEQ,EXDOSE,EXSTDTC,EXENDTC");
        row("ds", "USUBJID,DSSEQ,DSDECOD,DSSTDTC");
    }

    static Path write(Folder folder, int subjects) {
        MadeUpPilot data = new MadeUpPilot();
        for (int number = subjects; number > 0; number--) {
            data.subject("S" + number);
        }
        data.tables.forEach((name, text) -> folder.write("pilot/" + name + ".csv", text.toString()));
        return folder.path().resolve("pilot");
    }

    private void subject(String id) {
        LocalDate start = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(700));
        row(
                "dm",
                id,
                1 + random.nextInt(3),
                orBlank(50 + random.nextInt(40)),
                oneOf("F", "M"),
                orBlank(start),
                orBlank(start.plusDays(60)),
                "");
        visit(id, "SCREENING 1", start.minusDays(7));
        if (random.nextInt(10) > 0) {
            visit(id, "BASELINE", start);
        }
        visit(id, "WEEK 2", start.plusDays(9 + random.nextInt(11)));
        for (int sequence = random.nextInt(5); sequence > 0; sequence--) {
            int day = oneOf(-40, -1, 0, 12);
            row(
                    "ae",
                    id,
                    sequence,
                    orBlank(oneOf("RASH", "NAUSEA")),
                    oneOf("MILD", "MILD", "MODERATE", "SEVERE", ""),
                    oneOf("Y", "N", ""),
                    oneOf("Y", "N"),
                    orBlank("NONE"),
                    oneOf("FATAL", "NOT RECOVERED/NOT RESOLVED", "RECOVERED/RESOLVED", ""),
                    partial(start.plusDays(day)),
                    oneOf(start.plusDays(30), ""),
                    orBlank(day + 1));
        }
        for (int sequence = random.nextInt(3); sequence > 0; sequence--) {
            row("cm", id, sequence, "ASPIRIN", start, partial(start.plusDays(random.nextInt(120))), "");
        }
        for (int sequence = random.nextInt(4); sequence > 0; sequence--) {
            row(
                    "ex",
                    id,
                    2 * sequence,
                    orBlank(oneOf("0", "54", "81", "40.5")),
                    orBlank(start.plusDays(sequence)),
                    orBlank(start.plusDays(20 + sequence)));
        }
        row("ds", id, 1, oneOf("COMPLETED", "ADVERSE EVENT"), start.plusDays(60));
    }

    private void visit(String id, String visit, LocalDate date) {
        Object day = orBlank(date);
        row("vs", id, visit, day, 1, "SYSBP", "SUPINE", orBlank(110 + random.nextInt(100)), "mmHg");
        row(
                "vs",
                id,
                visit,
                day,
                2,
                "WEIGHT",
                "",
                orBlank((1400 + random.nextInt(400)) / 10.0),
                oneOf("LB", "LB", "kg"));
        row("vs", id, visit, day, 3, "TEMP", "", orBlank((970 + random.nextInt(30)) / 10.0), "F");
        row("vs", id, visit, day, 4, "HEIGHT", "", orBlank((120 + random.nextInt(30)) / 2.0), oneOf("IN", ""));
    }

    private String partial(LocalDate date) {
        return date.toString().substring(0, oneOf(10, 10, 10, 10, 7, 4, 0));
    }

    private Object orBlank(Object value) {
        return random.nextInt(10) == 0 ? "" : value;
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void row(String table, Object... cells) {
        tables.computeIfAbsent(table, name -> new StringBuilder())
                .append(Stream.of(cells).map(Object::toString).collect(Collectors.joining(",", "", "\n")));
    }
}
