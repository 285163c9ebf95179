package org.rubric.toolkit.input.veeva.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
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
    /** As {@code Weight (VS.WEIGHT)_U}. */
    private static final Pattern LABELLED = Pattern.compile("(?s)(.*?)\\s*\\(([^().]+\\.[^().]+)\\)(_\\w+)?");

    private final Layout layout;
    private final Map<String, List<Found>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<ItemGroup, Map<Item, Map<Role, Integer>>> groups = new LinkedHashMap<>();
    private final Map<Integer, Role> links = new LinkedHashMap<>();
    private final List<String> unread = new ArrayList<>();
    private final List<String> unclear = new ArrayList<>();

    private record Found(ItemGroup group, Item item) {
        /** A link item holds text where a rule asks whether it is blank, and otherwise nothing. */
        boolean mayBeLink() {
            return item.type().kind() == Kind.BLANK || item.type().equals(ItemType.of(Kind.TEXT));
        }
    }

    FormColumns(Form form, List<String> headings, Layout layout) {
        this.layout = layout;
        for (ItemGroup group : form.groups()) {
            for (Item item : group.items()) {
                Stream.of(item.name(), group.name() + "." + item.name())
                        .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(new Found(group, item)));
            }
        }
        Set<Integer> keys = Set.copyOf(layout.columns().values());
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            // An extract has one column for a key and an item of the same name.
            boolean mayBeItem = !keys.contains(column)
                    || (layout.extract()
                            && byName.containsKey(heading)
                            && Collections.frequency(headings, heading) == 1);
            if (mayBeItem && !heading.isEmpty() && !Layout.isStandard(heading) && !match(heading, column)) {
                unread.add(heading);
            }
        }
    }

    /** Returns whether the heading means something on this form. */
    private boolean match(String heading, int column) {
        Matcher parts = LABELLED.matcher(heading);
        boolean isLabelled = parts.matches();
        String name = isLabelled ? name(parts) : heading;
        for (Role role : Role.values()) {
            String stem = role.stem(name);
            // An ending after the bracket is no part of the name, even if the form has both DOSE and DOSE_U.
            if (stem == null || (role == Role.VALUE && isLabelled && parts.group(3) != null)) {
                continue;
            }
            List<Found> found = byName.getOrDefault(stem, List.of());
            if (role.isId() || (role == Role.LINK_TARGET && found.stream().anyMatch(Found::mayBeLink))) {
                links.put(column, role);
                found.stream().filter(Found::mayBeLink).forEach(each -> add(each, role, heading, column));
                return true;
            } else if (found.size() > 1 && !layout.has(Key.GROUP)) {
                unclear.add(heading + " could be an item of more than one group; head it GROUP." + heading);
                return true;
            } else if (!found.isEmpty()) {
                found.forEach(each -> add(each, role, heading, column));
                return true;
            }
        }
        return false;
    }

    /** The ending that marks a companion may follow the item's name, the whole heading, or the label. */
    private String name(Matcher parts) {
        String name = parts.group(2);
        String label = parts.group(1);
        if (parts.group(3) != null) {
            return name + parts.group(3);
        }
        boolean marksLabel = !layout.extract()
                && byName.getOrDefault(name, List.of()).stream()
                        .anyMatch(found -> !found.item().heading().label().equals(label)
                                && !found.item().name().equals(label))
                && Stream.of(Role.values()).anyMatch(role -> role != Role.VALUE && role.stem(label) != null);
        return marksLabel ? name + label.substring(label.lastIndexOf('_')) : name;
    }

    private void add(Found found, Role role, String heading, int column) {
        Map<Role, Integer> columns = groups.computeIfAbsent(found.group(), group -> new LinkedHashMap<>())
                .computeIfAbsent(found.item(), item -> new EnumMap<>(Role.class));
        if (role != Role.COPY && columns.putIfAbsent(role, column) != null) {
            unclear.add(heading + " is a second column for item " + found.item().name() + "; remove one");
        }
    }

    /** The groups that have a column. */
    Set<ItemGroup> groups() {
        return groups.keySet();
    }

    /** The columns of each item of a group. */
    Map<Item, Map<Role, Integer>> of(ItemGroup group) {
        return groups.getOrDefault(group, Map.of());
    }

    /** The items whose values have a column. */
    List<Item> items() {
        return groups.values().stream()
                .flatMap(group -> group.entrySet().stream())
                .filter(item -> ItemCells.sources(item.getKey()).stream().anyMatch(item.getValue()::containsKey))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The columns of link items. */
    Map<Integer, Role> links() {
        return links;
    }

    /** The headings that name nothing of the form. */
    List<String> unread() {
        return unread;
    }

    /** Why each column that could mean two things is not read. */
    List<String> unclear() {
        return unclear;
    }
}
