package org.rubric.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A Study Design Specification of 1,000 rules, on 50 forms of 30 items in 40 events. */
public final class GeneratedWorkbook {
    static final int RULES = 1_000;

    private static final int EVENTS = 40;
    static final int FORMS = 50;
    static final int ITEMS = 30;

    private GeneratedWorkbook() {}

    static void write(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "Rubric", "0.1")) {
            sheet(workbook, "Schedule - Tree", schedule());
            sheet(workbook, "Form Definitions", forms());
            sheet(workbook, "Codelists", List.of("Name;Choice Code;Choice Label", "NY", "NY;N;No", "NY;Y;Yes"));
            sheet(workbook, "Rules", rules());
        }
    }

    /** Each event has half of the forms. */
    private static List<String> schedule() {
        List<String> rows = new ArrayList<>(List.of("Event Group Name;Event Name;Form Name"));
        for (int event = 0; event < EVENTS; event++) {
            rows.add("G" + event);
            rows.add("G" + event + ";V" + event);
            for (int form = event % 2; form < FORMS; form += 2) {
                rows.add("G" + event + ";V" + event + ";F" + form);
            }
        }
        return rows;
    }

    /** Items are a number with a range, a date that may not be in the future, and a required choice, in turn. */
    private static List<String> forms() {
        List<String> rows = new ArrayList<>(
                List.of(
                        "Form Name;Item Group Name;Item Name;Data Type;Min Value/Date;Max Value/Date;No Future Date;Required;Codelist"));
        List<String> types = List.of("Number;0;100", "Date;;;Yes", "Codelist;;;;Yes;NY");
        for (int form = 0; form < FORMS; form++) {
            rows.add("F" + form);
            rows.add("F" + form + ";IG");
            for (int item = 0; item < ITEMS; item++) {
                rows.add("F" + form + ";IG;I" + item + ";" + types.get(item % types.size()));
            }
        }
        return rows;
    }

    private static List<String> rules() {
        List<String> rows =
                new ArrayList<>(List.of("Name;Action;Form Name;Vault Rule Syntax;Action Target;Query Text"));
        for (int rule = 0; rule < RULES; rule++) {
            int form = rule % FORMS;
            int item = rule / FORMS * 3 % ITEMS;
            String formula = String.join(
                    "\n",
                    "#define amount @Form.IG.I" + item,
                    "#define day @Form.IG.I" + (item + 1),
                    "#define done @Form.IG.I" + (item + 2),
                    "#define before @PreviousEvent.F" + form + ".IG.I" + item,
                    "done = \"Y\" && Not(IsBlank(day)) && (day < $G0.V0.F0.IG.I1 || day > @Event.event_date__v + Days(3)",
                    "  || Abs(amount - before) > " + rule + ")");
            rows.add("R" + rule + ";Open Query;F" + form + ";" + formula + ";{IG/I" + item + "};Please check.");
        }
        return rows;
    }

    /** Each row has semicolons between its cells. */
    public static void sheet(Workbook workbook, String name, List<String> rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(";", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
