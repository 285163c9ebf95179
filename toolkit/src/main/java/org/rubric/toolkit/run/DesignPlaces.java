package org.rubric.toolkit.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;

/** Finds what a casebook's path means in the design, so that a report can show labels beside names. One thread uses it. */
final class DesignPlaces {
    private static final Pattern INDEX = Pattern.compile("\\[[^]]*]");

    /** Null for rules that are not a study's. */
    private final @Nullable Schedule schedule;

    private final Map<String, Place> byPath = new HashMap<>();

    /** The parts that a path goes through, from its event group down, and its item if it has one. */
    record Place(List<Definition> parts, @Nullable Item item) {
        static final Place NONE = new Place(List.of(), null);

        Optional<Definition> at(Level level) {
            return parts.stream().filter(part -> part.level() == level).findFirst();
        }

        String formName() {
            return at(Level.FORM).map(Definition::name).orElse("");
        }

        /** Empty if the form has no label but its name. */
        String formLabel() {
            return at(Level.FORM).map(form -> label(form.label(), form.name())).orElse("");
        }

        String itemLabel() {
            return item == null ? "" : label(item.heading().label(), item.name());
        }

        /** The labels of the event and the item, as {@code Week 4: Systolic pressure}. */
        String label() {
            String event = at(Level.EVENT)
                    .or(() -> at(Level.EVENT_GROUP))
                    .map(part -> label(part.label(), part.name()))
                    .orElse("");
            return event.isEmpty() || itemLabel().isEmpty() ? event + itemLabel() : event + ": " + itemLabel();
        }

        /** Empty unless the item has a codelist that gives this code a label. */
        String choiceLabel(String code) {
            Codelist choices = item == null ? null : item.type().codelist();
            return choices == null ? "" : label(choices.labelsByCode().getOrDefault(code, code), code);
        }

        private static String label(String label, String name) {
            return label.equals(name) ? "" : label;
        }
    }

    DesignPlaces(RuleSet<?> rules) {
        this.schedule =
                rules instanceof StudyRuleSet study ? study.study().design().schedule() : null;
    }

    /** Takes any full path: it may have {@code [*]}, end in a field, or name a part that a rule adds and that has no number yet. */
    Place of(String path) {
        if (schedule == null || !path.startsWith("$")) {
            return Place.NONE;
        }
        Place known = byPath.get(path);
        if (known == null) {
            known = walk(schedule, INDEX.matcher(path.substring(1)).replaceAll(""));
            byPath.put(path, known);
        }
        return known;
    }

    private static Place walk(Definition top, String names) {
        List<Definition> parts = new ArrayList<>();
        Definition part = top;
        for (String name : names.split("\\.", -1)) {
            Definition child = part.child(name);
            if (child == null) {
                return new Place(parts, part instanceof ItemGroup group ? group.item(name) : null);
            }
            parts.add(child);
            part = child;
        }
        return new Place(parts, null);
    }
}
