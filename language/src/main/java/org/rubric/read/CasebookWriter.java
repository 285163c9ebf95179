package org.rubric.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;

/** Writes a casebook as the line that {@link CasebookReader} reads back whole. */
public final class CasebookWriter {
    private final Casebook casebook;
    private final Map<String, Object> data = new LinkedHashMap<>();
    private final List<List<String>> links = new ArrayList<>();
    private final Map<String, Map<String, Object>> seen = new LinkedHashMap<>();

    private CasebookWriter(Casebook casebook) {
        this.casebook = casebook;
    }

    /** The line, with a live casebook's own state in it. */
    public static String write(Casebook casebook, Map<String, Object> live) {
        CasebookWriter writer = new CasebookWriter(casebook);
        casebook.root().children().forEach(writer::add);
        Map<String, Object> line = new LinkedHashMap<>();
        line.put(CasebookReader.SUBJECT, casebook.subject());
        for (Owner owner : Owner.values()) {
            line.put(owner.key(), casebook.given(owner));
        }
        line.put(CasebookReader.DATA, writer.data);
        line.put(CasebookReader.LINKS, writer.links);
        line.put(CasebookReader.SEEN, writer.seen);
        line.put(CasebookReader.LIVE, live);
        line.values().removeIf(value -> value.equals(Map.of()) || value.equals(List.of()));
        return Json.write(line);
    }

    private void add(Instance instance) {
        int before = data.size();
        String path = instance.path();
        addFields(instance, Instance.ITSELF, instance.level(), path);
        instance.children().forEach(this::add);
        if (instance.definition() instanceof ItemGroup group) {
            for (Item item : group.items()) {
                put(path + "." + item.name(), instance.value(item.slot()));
                addFields(instance, item.slot(), Level.ITEM, path + "." + item.name());
            }
        }
        boolean comesWithForm =
                instance.level() == Level.ITEM_GROUP && !instance.definition().repeating();
        if (data.size() == before && !comesWithForm) {
            data.put(path + "." + Field.SEQUENCE.spelling(), (long) instance.sequence());
        }
        casebook.linked(instance).stream()
                .filter(other -> Casebook.compare(instance, other) < 0)
                .forEach(other -> links.add(List.of(path, other.path())));
        casebook.seen()
                .of(instance)
                .forEach((watch, value) -> seen.computeIfAbsent(
                                path + "." + watch.item().name(), item -> new LinkedHashMap<>())
                        .put(watch.rule(), value));
    }

    private void addFields(Instance instance, int item, Level level, String path) {
        for (Field field : Field.of(level)) {
            if (field.isStored()) {
                put(path + "." + field.spelling(), instance.field(item, field));
            }
        }
    }

    private void put(String path, Object value) {
        if (value != Blank.BLANK) {
            data.put(path, value);
        }
    }
}
