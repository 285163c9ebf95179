package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.Kind;

/** The columns of one file, matched with the items of one form. */
final class FormColumns {
    /** As {@code Weight (VS.WEIGHT)}. */
    private static final Pattern LABELLED = Pattern.compile("(?s)(.*?)\\s*\\(([^().]+\\.[^().]+)\\)(_\\w+)?");

    private final Map<String, List<Found>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<ItemGroup, Map<Item, ItemColumns>> groups = new LinkedHashMap<>();
    private final Map<Integer, Role> links = new LinkedHashMap<>();
    private final List<String> unread = new ArrayList<>();
    private final List<String> unclear = new ArrayList<>();

    private record Found(ItemGroup group, Item item) {}

    FormColumns(Form form, List<String> headings, Layout layout) {
        for (ItemGroup group : form.groups()) {
            for (Item item : group.items()) {
                Stream.of(item.name(), group.name() + "." + item.name())
                        .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(new Found(group, item)));
            }
        }
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            // An extract has one column for a key and an item of the same name.
            boolean isKey = layout.own().contains(column);
            if (!heading.isEmpty()
                    && (!isKey
                            || (layout.extract()
                                    && byName.containsKey(heading)
                                    && Collections.frequency(headings, heading) == 1))) {
                match(heading, column, layout);
            }
        }
    }

    private void match(String heading, int column, Layout layout) {
        String name = name(heading, layout.extract());
        for (Role role : Role.values()) {
            String stem = role.stem(name);
            List<Found> found = stem == null ? List.of() : byName.getOrDefault(stem, List.of());
            if (stem != null && role.links()) {
                links.put(column, role);
                found.stream()
                        .filter(each -> each.item().type().equals(ItemType.of(Kind.TEXT)))
                        .forEach(each -> add(each, role, heading, column));
                return;
            } else if (found.size() > 1 && !layout.has(Key.GROUP)) {
                unclear.add(heading + " could be an item of more than one group; head it GROUP." + heading);
                return;
            } else if (!found.isEmpty()) {
                found.forEach(each -> add(each, role, heading, column));
                return;
            }
        }
        unread.add(heading);
    }

    /** The ending that marks a companion may follow the item's name, the whole heading, or the label. */
    private String name(String heading, boolean extract) {
        Matcher parts = LABELLED.matcher(heading);
        if (!parts.matches()) {
            return heading;
        }
        String name = parts.group(2) + requireNonNullElse(parts.group(3), "");
        String label = parts.group(1);
        boolean marksLabel = !extract
                && byName.getOrDefault(name, List.of()).stream()
                        .anyMatch(found -> !found.item().heading().label().equals(label)
                                && !found.item().name().equals(label))
                && Stream.of(Role.values()).anyMatch(role -> role != Role.VALUE && role.stem(label) != null);
        return marksLabel ? name + label.substring(label.lastIndexOf('_')) : name;
    }

    private void add(Found found, Role role, String heading, int column) {
        ItemColumns columns = groups.computeIfAbsent(found.group(), group -> new LinkedHashMap<>())
                .computeIfAbsent(found.item(), ItemColumns::new);
        if (!columns.add(role, column)) {
            unclear.add(heading + " is a second column for item " + found.item().name() + "; remove one");
        }
    }

    /** The groups that have a column. */
    Set<ItemGroup> groups() {
        return groups.keySet();
    }

    Collection<ItemColumns> of(ItemGroup group) {
        return groups.getOrDefault(group, Map.of()).values();
    }

    /** The items whose values have a column. */
    List<Item> items() {
        return groups.values().stream()
                .flatMap(group -> group.values().stream())
                .filter(columns -> ItemColumns.SOURCES.stream().anyMatch(columns::has))
                .map(ItemColumns::item)
                .toList();
    }

    Map<Integer, Role> links() {
        return links;
    }

    /** The headings that name nothing of the form. */
    List<String> unread() {
        return unread;
    }

    /** Why each column that has no one meaning is not read. */
    List<String> unclear() {
        return unclear;
    }
}
