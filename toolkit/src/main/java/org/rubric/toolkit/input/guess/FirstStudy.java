package org.rubric.toolkit.input.guess;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.text.Display;

/** Writes a first {@code study.yaml} from exported tables: a form for each table, and an item for each column. */
public final class FirstStudy {
    private static final String HEADER = """
            # rubric import guessed this study from the tables at its end. Please review it:
            # - Each table is a form, and each column is an item.
            # - An item has the first type that fits every cell of its column, or else text.
            # - A text column with a few values that recur is a codelist. Add the codes that the data does not have yet.
            # - A form repeats if the data has several rows for one subject and event, or numbers its rows.""";

    /** The event, and the event group, of the tables that name no events. */
    private static final String MAIN = "Main";

    /** The length of an SDTM domain's name, which is usually written in capitals. */
    private static final int LONGEST_DOMAIN = 4;

    private final List<FormGuess> forms = new ArrayList<>();
    private final Map<List<String>, String> codelists = new LinkedHashMap<>();
    private final UniqueNames codelistNames = new UniqueNames(List.of(), "Codes");
    private final List<String> lines = new ArrayList<>();

    private FirstStudy(List<TableGuess> tables, InputListener listener) {
        UniqueNames names = new UniqueNames(List.of(), "Form");
        TableGuess withSite = tables.stream()
                .filter(table -> table.site() != null)
                .reduce((first, next) -> first.repeats() && !next.repeats() ? next : first)
                .orElse(null);
        for (TableGuess table : tables) {
            // REDCap ends a file's name with the time of the export.
            String stem = table.stem().replaceFirst("(?<=.)_DATA_.*", "");
            String name = names.nameFor(stem.length() <= LONGEST_DOMAIN ? stem.toUpperCase(Locale.ROOT) : stem);
            FormGuess form = new FormGuess(table, name, table.equals(withSite), listener);
            if (form.groups().isEmpty()) {
                listener.note(table.file().name() + " is left out, because it has no column that could be an item");
            } else {
                forms.add(form);
            }
        }
    }

    /**
     * Returns the text of the study, and tells the listener what the user should know about the guesses.
     *
     * @param subject the heading of the subject column; null to go by the usual headings
     */
    public static String write(List<DataFile> files, @Nullable String subject, InputListener listener) {
        FirstStudy study =
                new FirstStudy(TableFinder.read(DataFile.withZipsOpened(files, listener), subject, listener), listener);
        if (study.forms.isEmpty()) {
            throw new UnreadableFileException(
                    "there is no table to make a study from\n"
                            + "Name tables (such as .csv, .xlsx or .xpt) or their folder, or else one design workbook or ODM file.");
        }
        study.noteDoubts(listener);
        return study.text();
    }

    /** Whether a file is a table with a subject column, which tells a workbook of data from one with a design. */
    public static boolean hasSubjects(DataFile file, @Nullable String subject) {
        try {
            return file.type() == FileType.TABLE
                    && (subject != null || UsualHeadings.SUBJECT.find(TableGuess.headings(file, null)) >= 0);
        } catch (UnreadableFileException noTable) {
            return false;
        }
    }

    private void noteDoubts(InputListener listener) {
        for (FormGuess form : forms) {
            form.groups().values().stream()
                    .flatMap(List::stream)
                    .filter(item -> !item.column().values().isEmpty()
                            && !item.type().doubt().isEmpty())
                    .forEach(item -> listener.note(form.table().file().name() + ", column "
                            + item.column().heading() + " is taken as text. It is "
                            + item.type().doubt()));
        }
        long items = forms.stream()
                .flatMap(form -> form.groups().values().stream())
                .mapToLong(List::size)
                .sum();
        listener.note("guessed " + Display.count(forms.size(), "form") + " and " + Display.count(items, "item")
                + ". Review them, and add your rules at the end of the study");
    }

    private String text() {
        List<String> formLines = forms.stream()
                .flatMap(form -> form.lines(this::codelist).stream())
                .toList();
        lines.add(HEADER);
        lines.add("study: " + Yaml.text(name()));
        addSchedule();
        if (!codelists.isEmpty()) {
            lines.add("\ncodelists:");
            codelists.forEach((codes, name) -> lines.add("  " + Yaml.text(name) + ": " + Yaml.list(codes)));
        }
        lines.add("\nforms:");
        lines.addAll(formLines);
        lines.add("\ntables:");
        forms.forEach(form -> lines.addAll(form.entry().lines()));
        addSampleRule();
        return String.join("\n", lines) + "\n";
    }

    private String codelist(String item, List<String> codes) {
        boolean isYesNo = String.join("", codes).matches("(?i)NY|NoYes");
        return codelists.computeIfAbsent(codes, key -> codelistNames.nameFor(isYesNo ? "No_Yes" : item));
    }

    /** The one value of a column such as STUDYID, or else the name of the folder or first form that was imported. */
    private String name() {
        DataFile first = forms.get(0).table().file();
        Path folder =
                first.named() ? null : first.path().toAbsolutePath().normalize().getParent();
        return forms.stream()
                .flatMap(form -> form.table().columns().stream()
                        .filter(column -> !form.entry().isKey(column)))
                .filter(column -> UsualHeadings.STUDY.matches(column.heading())
                        && column.values().size() == 1)
                .map(column -> column.values().iterator().next())
                .findFirst()
                .orElse(
                        folder == null || folder.getFileName() == null
                                ? forms.get(0).name()
                                : folder.getFileName().toString());
    }

    private void addSchedule() {
        lines.add("\nschedule:");
        EventOrder events = new EventOrder();
        forms.forEach(form -> events.addAll(form.name(), form.table().events()));
        List<String> withNoEvent = formNames(table -> table.event() == null);
        if (!withNoEvent.isEmpty()) {
            lines.add("  " + MAIN + ":" + Yaml.comment("for the tables that have no column of visits"));
            lines.add("    events:");
            lines.add("      " + MAIN + ": {forms: " + Yaml.list(withNoEvent) + "}");
        }
        if (!events.labels().isEmpty()) {
            lines.add("  Visits:" + Yaml.comment("the visits that the data has so far; check their order"));
            lines.add("    events:");
        }
        UniqueNames names = new UniqueNames(events.labels(), "Visit");
        for (String label : events.inOrder()) {
            String name = names.nameFor(label);
            lines.add("      " + Yaml.text(name) + ": {"
                    + (name.equals(label) ? "" : "label: " + Yaml.text(label) + ", ") + "forms: "
                    + Yaml.list(formNames(table -> table.events().has(label))) + "}");
        }
    }

    private List<String> formNames(Predicate<TableGuess> wanted) {
        return forms.stream()
                .filter(form -> wanted.test(form.table()))
                .map(FormGuess::name)
                .toList();
    }

    private void addSampleRule() {
        FormGuess form = forms.get(0);
        Map.Entry<String, List<FormGuess.ItemGuess>> group =
                form.groups().entrySet().iterator().next();
        String path = "@Form." + group.getKey() + "." + group.getValue().get(0).name();
        lines.add("""

                # Your rules go here. To try this one, remove the # at the start of its lines.
                #rules:
                #  first_rule:
                #    form: %s
                #    when: |
                #      IsBlank(%s)
                #    query: {target: "%s", message: Please fill this in.}""".formatted(Yaml.text(form.name()), path, path));
    }
}
