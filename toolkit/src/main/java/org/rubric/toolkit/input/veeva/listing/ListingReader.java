package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.toolkit.input.CasebookAssembler;
import org.rubric.toolkit.input.MisplacedRowException;
import org.rubric.toolkit.input.table.Row;
import org.rubric.toolkit.input.table.TableFile;

/** Puts the rows of one listing or extract in their places. A row or cell that has none gives a fault, and the rest go on. */
final class ListingReader {
    private static final Map<String, String> STATUSES = Map.of(
            "submitted", FormStatus.SUBMITTED,
            "complete", FormStatus.SUBMITTED,
            "blank", FormStatus.BLANK,
            "planned", FormStatus.PLANNED,
            "in progress", FormStatus.IN_PROGRESS,
            "in edit", FormStatus.IN_EDIT,
            "in progress post submit", FormStatus.IN_EDIT);

    private final String name;
    private final TableFile file;
    private final Layout layout;
    private final RowPlacer placer;
    private final FormLinks links;
    private final Consumer<Outcome> faults;
    private final Map<Form, FormColumns> forms = new LinkedHashMap<>();

    /** Takes the name by which the user knows the file. */
    ListingReader(String name, TableFile file, RowPlacer placer, FormLinks links, Consumer<Outcome> faults) {
        this.name = name;
        this.file = file;
        this.layout = placer.layout();
        this.placer = placer;
        this.links = links;
        this.faults = faults;
    }

    /** The forms that the rows so far were of. */
    Map<Form, FormColumns> forms() {
        return forms;
    }

    void read(Row row, Function<String, Casebook> casebooks) {
        String misfit = file.misfit(row);
        String subject = misfit == null ? layout.cell(row, Key.SUBJECT) : "";
        if (subject.isEmpty()) {
            fault(row, -1, null, null, requireNonNullElse(misfit, "the row names no subject"));
            return;
        }
        try {
            // Every key is read before anything is made, so that a row with a bad one leaves no empty form behind.
            RowPlacer.Place place = placer.place(row);
            FormColumns columns = forms.computeIfAbsent(place.form(), form -> columns(form, row));
            Map<ItemGroup, Integer> groups = groups(row, place.form(), columns);
            Casebook casebook = casebooks.apply(subject);
            owners(row, casebook);
            Instance form = place.open(casebook);
            formFields(row, casebook, form);
            groups.forEach((group, sequence) -> {
                Instance instance = form.open(place.form().slotOf(group.name()), sequence);
                columns.of(group).forEach(item -> item(row, casebook, instance, item));
            });
            links.name(form, layout.cell(row, Key.FORM_ID));
            columns.links().forEach((column, role) -> links.add(casebook, form, role, row.cell(column)));
        } catch (MisplacedRowException e) {
            fault(row, e.column(), subject, null, requireNonNull(e.getMessage()));
        }
    }

    private FormColumns columns(Form form, Row row) {
        FormColumns columns = new FormColumns(form, file.headings(), layout);
        columns.unclear().forEach(why -> fault(row, -1, null, null, "the column " + why));
        return columns;
    }

    /** The item groups that a row fills, with their sequence numbers. It may repeat the values of those that do not repeat. */
    private Map<ItemGroup, Integer> groups(Row row, Form form, FormColumns columns) {
        List<ItemGroup> given = columns.groups().stream()
                .filter(group -> !columns.of(group).stream().allMatch(item -> item.isEmptyIn(row)))
                .toList();
        if (!layout.cell(row, Key.GROUP).isEmpty()) {
            given = List.of((ItemGroup) placer.child(form, row, Key.GROUP));
        } else if (given.stream().noneMatch(ItemGroup::repeating)
                && !layout.cell(row, Key.GROUP_SEQUENCE).isEmpty()) {
            // An empty row is an empty instance of the one group that it can be of.
            boolean first = layout.cell(row, Key.GROUP_SEQUENCE).matches("0*1(\\.0*)?");
            List<ItemGroup> possible = form.groups().stream()
                    .filter(group -> first || group.repeating())
                    .toList();
            if (possible.size() == 1) {
                given = Stream.concat(given.stream(), possible.stream())
                        .distinct()
                        .toList();
            }
        }
        Map<ItemGroup, Integer> sequences = new LinkedHashMap<>();
        given.forEach(
                group -> sequences.put(group, group.repeating() ? placer.sequence(row, Key.GROUP_SEQUENCE, group) : 1));
        return sequences;
    }

    private void owners(Row row, Casebook casebook) {
        String site = layout.cell(row, Key.SITE);
        Object earlier = casebook.field(Owner.SITE, Owner.NAME);
        if (!site.isEmpty() && !Blank.is(earlier) && !earlier.equals(site)) {
            throw new MisplacedRowException(
                    layout.column(Key.SITE),
                    "an earlier row has this subject at site " + earlier + ", so this one is left out");
        }
        Map.of(Owner.STUDY, Key.STUDY, Owner.COUNTRY, Key.COUNTRY, Owner.SITE, Key.SITE)
                .forEach((owner, key) -> {
                    if (!layout.cell(row, key).isEmpty()) {
                        casebook.setField(owner, Owner.NAME, layout.cell(row, key));
                    }
                });
        String version = layout.cell(row, Key.VERSION);
        if (Numbers.isNumeric(version)
                && Numbers.parse(version) instanceof Long number
                && !(casebook.given(Owner.CASEBOOK).get(Owner.VERSION) instanceof Long known && known > number)) {
            casebook.setField(Owner.CASEBOOK, Owner.VERSION, number);
        }
    }

    private void formFields(Row row, Casebook casebook, Instance form) {
        field(
                row,
                casebook,
                form.parent(),
                Key.EVENT_DATE,
                Field.EVENT_DATE,
                cell -> ItemType.of(Kind.DATE)
                        .parse(file.cell(row, layout.column(Key.EVENT_DATE), Kind.DATE), casebook.siteZone()));
        field(row, casebook, form, Key.FORM_STATUS, Field.FORM_STATUS, ListingReader::status);
        if (!layout.cell(row, Key.FORM_STATUS).isEmpty() && Blank.is(form.field(Instance.ITSELF, Field.FORM_STATUS))) {
            // A status that was refused must not pass for the default, which is submitted.
            form.setField(Instance.ITSELF, Field.FORM_STATUS, FormStatus.IN_PROGRESS);
        }
        field(row, casebook, form, Key.FORM_LEFT_BLANK, Field.LEFT_BLANK, ListingReader::leftBlank);
    }

    private static Object status(String cell) {
        String status =
                STATUSES.get(cell.toLowerCase(Locale.ROOT).replace("__v", "").replaceAll("[-_ ]+", " "));
        if (status == null) {
            throw new InvalidValueException(
                    InvalidValueException.quote(cell) + " is not a form status, so the form counts as not submitted");
        }
        return status;
    }

    private static Object leftBlank(String cell) {
        return cell.matches("(?i)ILB|intentionally.left.blank(__v)?")
                ? true
                : ItemType.of(Kind.BOOLEAN).parse(cell, ZoneOffset.UTC);
    }

    private void field(
            Row row, Casebook casebook, Instance instance, Key key, Field field, Function<String, Object> parser) {
        String cell = layout.cell(row, key);
        try {
            if (!cell.isEmpty()) {
                instance.setField(
                        Instance.ITSELF,
                        field,
                        CasebookAssembler.merged(parser.apply(cell), instance.field(Instance.ITSELF, field)));
            }
        } catch (InvalidValueException e) {
            fault(
                    row,
                    layout.column(key),
                    casebook.subject(),
                    instance.path() + "." + field.spelling(),
                    e.getMessage());
        }
    }

    private void item(Row row, Casebook casebook, Instance group, ItemColumns columns) {
        int slot = columns.item().slot();
        int column = columns.column(Role.UNIT);
        try {
            // With a unit that cannot be read, the number would be taken for one in the standard unit.
            Object unit = CasebookAssembler.merged(columns.unit(row), group.field(slot, Field.UNIT));
            column = columns.source(row);
            group.setValue(
                    slot,
                    CasebookAssembler.merged(
                            columns.value(file, row, !layout.extract(), casebook.siteZone()), group.value(slot)));
            group.setField(slot, Field.UNIT, unit);
            column = columns.column(Role.LEFT_BLANK);
            if (!columns.cell(row, Role.LEFT_BLANK).isEmpty()) {
                group.setField(slot, Field.LEFT_BLANK, leftBlank(columns.cell(row, Role.LEFT_BLANK)));
            }
        } catch (InvalidValueException e) {
            fault(
                    row,
                    column,
                    casebook.subject(),
                    group.path() + "." + columns.item().name(),
                    e.getMessage());
        }
    }

    private void fault(Row row, int column, @Nullable String subject, @Nullable String target, String message) {
        Map<String, Object> place = file.place(row);
        place.put("file", name);
        if (column >= 0) {
            place.put("column", file.headings().get(column));
        }
        faults.accept(Outcome.dataError(subject, target, message, place));
    }
}
