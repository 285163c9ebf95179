package org.rubric.toolkit.input.veeva.design;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** The progressive display of one form. An item with no controlling item of its own has that of its item group. */
record Controllers(Branch form, ItemRows items, Diagnostics diagnostics) {
    private static final String CONTROLLER = "Controlling Item";
    private static final String VALUES = "Controlling Item Values";

    Item.@Nullable ShownWhen of(Branch group, Branch item) {
        SheetRow row = item.row().has(CONTROLLER) || !group.hasOwnRow() ? item.row() : group.row();
        if (!row.has(CONTROLLER)) {
            return null;
        }
        try {
            SheetRow controller = controller(row.text(CONTROLLER), group);
            return controller.equals(item.row())
                    ? null
                    : new Item.ShownWhen(
                            row.standingFor(CONTROLLER, path(controller)), values(row, items.type(controller)));
        } catch (InvalidValueException e) {
            diagnostics.warning(
                    StudyChecker.NOT_RUN,
                    row.span(CONTROLLER),
                    "this is taken to be always shown: " + e.getMessage(),
                    null);
            return null;
        }
    }

    private static String path(SheetRow item) {
        return item.name(ItemRows.GROUP) + "." + item.name(ItemRows.ITEM);
    }

    private SheetRow controller(String written, Branch own) {
        for (Branch group :
                Stream.concat(Stream.of(own), form.children().stream()).toList()) {
            for (Branch item : group.children()) {
                String name = item.row().text(ItemRows.ITEM);
                if (written.equals(name) || written.equals(item.row().text(ItemRows.GROUP) + "." + name)) {
                    if (FormSheet.repeats(group) && !group.equals(own)) {
                        throw new InvalidValueException(
                                written + " repeats, so it cannot decide for an item outside its group");
                    }
                    return item.row();
                }
            }
        }
        throw new InvalidValueException("the form has no item " + written);
    }

    private List<SourceText> values(SheetRow row, ItemType type) {
        List<String> written = row.list(VALUES);
        if (type.kind() == Kind.BLANK) {
            throw new InvalidValueException("its controlling item holds no value");
        } else if (written.isEmpty() && type.kind() != Kind.BOOLEAN) {
            throw new InvalidValueException("it has no " + VALUES);
        }
        List<SourceText> values = new ArrayList<>();
        for (String value : written.isEmpty() ? List.of("true") : written) {
            try {
                values.add(row.standingFor(VALUES, ValueText.of(type.parse(plain(value, type), ZoneOffset.UTC))));
            } catch (InvalidValueException e) {
                diagnostics.warning("bad-value", row.span(VALUES), e.getMessage() + ", so it shows nothing", null);
            }
        }
        return values;
    }

    private static String plain(String value, ItemType type) {
        if (type.kind() == Kind.BOOLEAN) {
            return value.replaceFirst("(?i)^checked$", "true").replaceFirst("(?i)^unchecked$", "false");
        }
        Codelist choices = type.codelist();
        return choices == null || choices.labelsByCode().containsKey(value) ? value : value.replaceFirst("\\.0$", "");
    }
}
