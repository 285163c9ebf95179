package org.rubric.benchmarks.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.rubric.benchmarks.GeneratedWorkbook;

/** A made-up Study Design Specification of about 1,000 rules, with controlling items, links and dynamic forms. */
public final class VariedWorkbook {
    static final int CRITERIA = 36;

    private static final int VISIT_FORMS = 38;
    private static final int LOG_FORMS = 11;
    private static final int VISITS = 12;

    /** Every so-manyth form is added by a rule, and has the long rule on eligibility. */
    private static final int DYNAMIC_EVERY = 4;

    private VariedWorkbook() {}

    /** Writes it to the file that is named. */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]));
    }

    static void write(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Rubric", "0.1")) {
            GeneratedWorkbook.sheet(workbook, "Summary", List.of("Study;VARIED"));
            GeneratedWorkbook.sheet(workbook, "Schedule - Tree", schedule());
            GeneratedWorkbook.sheet(workbook, "Form Definitions", forms());
            GeneratedWorkbook.sheet(workbook, "Codelists", codelists());
            GeneratedWorkbook.sheet(
                    workbook,
                    "Unit Codelists",
                    List.of(
                            "Name;Choice Code;Choice Label;Standard;Conversion",
                            "WT",
                            "WT;kg;kg;1",
                            "WT;lb;lb;;$value__v / 2.205"));
            GeneratedWorkbook.sheet(
                    workbook,
                    "Casebook Variables",
                    List.of("Name;Event Group;Event;Form;Item Group;Item", "randomized;SCR;V0;DM;IG;RANDDAT"));
            GeneratedWorkbook.sheet(workbook, "Rules", rules());
        }
    }

    private static List<String> schedule() {
        List<String> rows = new ArrayList<>(List.of(
                "Event Group Name;Event Name;Form Name;Repeats;Dynamic Rule", "SCR", "SCR;V0", "SCR;V0;DM", "TRT"));
        IntStream.rangeClosed(1, VISITS).forEach(visit -> addVisit(rows, "TRT;V" + visit));
        rows.add("CYC;;;Yes");
        addVisit(rows, "CYC;C1");
        rows.add("END");
        addVisit(rows, "END;EOS");
        rows.addAll(List.of("LOGS", "LOGS;LOG"));
        IntStream.range(0, LOG_FORMS).forEach(form -> rows.add("LOGS;LOG;L" + form + ";Yes"));
        return rows;
    }

    private static void addVisit(List<String> rows, String event) {
        rows.add(event);
        IntStream.range(0, VISIT_FORMS)
                .forEach(form -> rows.add(event + ";F" + form + (isDynamic(form) ? ";;ADD_F" + form : "")));
    }

    private static boolean isDynamic(int form) {
        return form % DYNAMIC_EVERY == DYNAMIC_EVERY - 1;
    }

    private static List<String> forms() {
        List<String> rows = new ArrayList<>(List.of(
                "Form Name;Linked Form(s);Item Group Name;IG Rep;Item Name;Label;Data Type;Required;Codelist;Decimal;Mask;Min Value/Date;Max Value/Date;No Future Date;Derived;Controlling Item;Controlling Item Values;Unit Codelist",
                "DM",
                "DM;;IG"));
        addItems(
                rows,
                "DM;;IG",
                "ICDAT;Date of consent;Date;Yes;;;;;;Yes",
                "RANDDAT;Date of randomization;Date",
                "BRTHDAT;Date of birth;Date;Yes",
                "DOSEDTC;First dose;Date/Time",
                "SEX;Sex;Codelist;Yes;SEX",
                "HEIGHT;Height;Number;Yes;;0;;120;220",
                "ELIG;Eligible;Codelist;Yes;NY");
        IntStream.range(0, CRITERIA)
                .forEach(i -> addItems(rows, "DM;;IG", "C" + i + ";Criterion " + i + ";Codelist;Yes;NY"));
        for (int i = 0; i < VISIT_FORMS; i++) {
            String form = "F" + i;
            rows.addAll(List.of(form, form + ";;IG"));
            addItems(
                    rows,
                    form + ";;IG",
                    "PERF;Was it done?;Codelist;Yes;NY",
                    "REAS;Reason not done;Text;;;;;;;;;IG.PERF;N",
                    "DAT;Date;Date;Yes;;;;;;Yes;;IG.PERF;Y",
                    "TIM;Time;Time",
                    "DTC;Date and time;Date/Time;;;;dd MMM yyyy HH*:mm*",
                    "NUM;Result;Number;Yes;;1;;0;500;;;IG.PERF;Y",
                    "WT;Weight;Unit;;;1;;;;;;;;WT",
                    "CAT;Category;Codelist;Yes;CAT",
                    "NOTE;Comment;Text");
            addDerived(rows, form);
            rows.add(form + ";;ROW;Yes");
            addItems(rows, form + ";;ROW", "GRADE;Grade;Codelist;Yes;GRADE", "SIZE;Size;Number;;;0");
        }
        for (int i = 0; i < LOG_FORMS; i++) {
            String form = "L" + i;
            rows.addAll(List.of(form + ";L" + (i + 1) % LOG_FORMS, form + ";;IG"));
            addItems(
                    rows,
                    form + ";;IG",
                    "TERM;Term;Text;Yes",
                    "START;Start date;Date;Yes;;;dd* MMM* yyyy;;;Yes",
                    "END;End date;Date;;;;dd* MMM* yyyy;;;Yes",
                    "ONGO;Ongoing;Boolean",
                    "SER;Serious;Codelist;Yes;NY",
                    "GRADE;Grade;Codelist;Yes;GRADE");
            addDerived(rows, form);
        }
        return rows;
    }

    private static void addDerived(List<String> rows, String form) {
        for (int i = 1; i <= 6; i++) {
            addItems(
                    rows,
                    form + ";;IG",
                    "D" + i + ";Derived " + i + (i == 4 || i == 6 ? ";Text;;;" : ";Number;;;1") + ";;;;;Yes");
        }
    }

    private static void addItems(List<String> rows, String group, String... items) {
        for (String item : items) {
            rows.add(group + ";;" + item);
        }
    }

    private static List<String> codelists() {
        List<String> rows = new ArrayList<>(List.of(
                "Name;Choice Code;Choice Label",
                "NY",
                "NY;N;No",
                "NY;Y;Yes",
                "SEX",
                "SEX;M;Male",
                "SEX;F;Female",
                "CAT"));
        List.of("A", "B", "C", "D").forEach(code -> rows.add("CAT;" + code + ";Category " + code));
        rows.add("GRADE");
        IntStream.rangeClosed(1, 5).forEach(grade -> rows.add("GRADE;" + grade + ";Grade " + grade));
        return rows;
    }

    private static List<String> rules() {
        List<String> rows = new ArrayList<>(
                List.of(
                        "Name;Action;Form Name;Vault Rule Syntax;Action Target;Query Text;Description;Dynamic Scope",
                        "ADD_TREATMENT;Add Event Group;DM;@Form.IG.ELIG = \"Y\";$TRT, $CYC",
                        "WITHDRAWN;Set Subject Status;F1;@Form.IG.CAT = \"D\" && @Event.name__v = \"EOS\";Withdrawn\n{@Event.event_date__v}"));
        for (int i = 0; i < VISIT_FORMS; i++) {
            String other = "F" + (i + 1) % VISIT_FORMS;
            addRules(rows, "F" + i, other, VariedRules.AT_VISITS);
            if (isDynamic(i)) {
                rows.add("ADD_F" + i + ";Add Form;F" + (i - 2) + ";@Form.IG.PERF = \"Y\" && @Form.IG.CAT = \"B\";$F" + i
                        + ";;;Event");
                addRules(rows, "F" + i, other, List.of(VariedRules.ELIGIBILITY));
            }
        }
        IntStream.range(0, LOG_FORMS)
                .forEach(i -> addRules(rows, "L" + i, "L" + (i + 1) % LOG_FORMS, VariedRules.IN_LOGS));
        return rows;
    }

    private static void addRules(List<String> rows, String form, String other, List<VariedRules.Idiom> idioms) {
        for (VariedRules.Idiom idiom : idioms) {
            String formula = idiom.formula()
                    .replace("FORM", form)
                    .replace("OTHER", other)
                    .replaceAll("(?<!\")\\bN\\b", Integer.toString(2 + rows.size() % 13));
            String target = idiom.target().isEmpty()
                    ? "Email Groups: Safety\nSubject: Serious\nMessage: Please look."
                    : "{" + (idiom.target().contains("/") ? "" : "IG/") + idiom.target() + "}";
            rows.add(String.join(
                    ";",
                    form + "_" + rows.size(),
                    idiom.action(),
                    form,
                    formula,
                    target,
                    "Please check.",
                    "A made-up rule on " + form));
        }
    }
}
