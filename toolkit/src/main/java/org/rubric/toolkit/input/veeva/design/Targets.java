package org.rubric.toolkit.input.veeva.design;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;
import org.rubric.model.value.Kind;

/**
 * Turns one rule's Action Target into paths. The workbook leaves off the start of a path where the rule has {@code @Form},
 * {@code @Event} or {@code @EventGroup}, so names are matched from the right.
 */
final class Targets {
    private static final String EVENT_DATE = Field.EVENT_DATE.spelling();

    private final Schedule schedule;
    private final Map<String, Form> forms;
    private final String form;
    private final String group;
    private final String formula;

    /** Takes the rule's form and event group, each empty if it has none. */
    Targets(Schedule schedule, Map<String, Form> forms, String form, String group, String formula) {
        this.schedule = schedule;
        this.forms = forms;
        this.form = form;
        this.group = group;
        this.formula = formula;
    }

    /** The steps of {@code {FORM/IG[2]/ITEM}} or {@code $EG.EV}, each with its index. */
    static List<String> steps(String written) {
        return Pattern.compile("[/.]")
                .splitAsStream(written.replaceAll("[{}$]|\\[\\*]", ""))
                .map(String::strip)
                .filter(step -> !step.isEmpty() && !step.startsWith("@") && !step.equals(Field.VALUE.spelling()))
                .map(step -> step.equalsIgnoreCase("Event Date") ? EVENT_DATE : name(step) + index(step))
                .toList();
    }

    static String name(String step) {
        return SheetRow.asName(step.substring(0, step.length() - index(step).length()));
    }

    private static String index(String step) {
        return step.indexOf('[') < 0 ? "" : step.substring(step.indexOf('['));
    }

    /** Whether an empty target can mean an event's date: that of the rule's form, or one that the formula reads. */
    boolean hasEvent() {
        return !form.isEmpty() || inFormula(List.of(EVENT_DATE)) != null;
    }

    /** Whether the rule's form is defined, but has no place in the schedule. */
    boolean isUnscheduled() {
        return forms.containsKey(form) && schedule.waysTo(Level.FORM, form).isEmpty();
    }

    /** The path of an item or of an event's date. */
    String value(String written) {
        List<String> steps = withDeletedItem(steps(written));
        int count = steps.size();
        if (count == 0) {
            return eventDate(steps);
        }
        String last = name(steps.get(count - 1));
        if (last.equals(EVENT_DATE)) {
            return eventDate(steps.subList(0, count - 1));
        } else if (count == 6
                && forms.containsKey(name(steps.get(2)))
                && forms.containsKey(name(steps.get(3)))
                && isEvent(steps.subList(0, 2))) {
            return join("$", steps.subList(0, 3)) + join("/", steps.subList(3, count));
        } else if (count >= 3) {
            return below(Level.FORM, steps.subList(Math.max(0, count - 5), count - 2), steps.subList(count - 2, count));
        }
        Form own = forms.get(form);
        List<List<String>> found = own == null ? List.of() : itemsIn(own, steps);
        if (found.isEmpty() && isEvent(steps)) {
            return eventDate(steps);
        } else if (found.isEmpty()) {
            found = forms.values().stream()
                    .flatMap(each -> itemsIn(each, steps).stream())
                    .toList();
        }
        if (found.size() > 1 && inFormula(steps) == null) {
            found = found.stream()
                    .filter(place -> isNearby(ways(Level.FORM, place.subList(0, 1)), Level.EVENT.depth()))
                    .toList();
        }
        if (found.size() == 1) {
            return below(Level.FORM, found.get(0).subList(0, 1), found.get(0).subList(1, 3));
        }
        if (found.isEmpty() && count == 2 && (own == null || own.child(name(steps.get(0))) == null)) {
            // The item is gone. The path leads to its group, so that the error names the item.
            for (Form holder : forms.values()) {
                if (holder.child(name(steps.get(0))) != null
                        && !schedule.waysTo(Level.FORM, holder.name()).isEmpty()) {
                    return full(schedule.waysTo(Level.FORM, holder.name()).get(0), Level.FORM.depth(), steps);
                }
            }
        }
        return requireNonNullElse(found.isEmpty() ? null : inFormula(steps), join("@Form.", steps));
    }

    /** Whether a path from {@link #value} ends in a datetime item. */
    boolean isDatetime(String path) {
        List<String> steps = steps(path);
        List<Item> items = forms.values().stream()
                .flatMap(each -> each.groups().stream())
                .filter(holder -> steps.size() > 1 && holder.name().equals(name(steps.get(steps.size() - 2))))
                .flatMap(holder -> Stream.ofNullable(holder.item(steps.get(steps.size() - 1))))
                .toList();
        return !items.isEmpty() && items.stream().allMatch(item -> item.type().kind() == Kind.DATETIME);
    }

    /** A target stops at the item group where its item was deleted. A formula has {@code null} there, and so does the result. */
    private List<String> withDeletedItem(List<String> steps) {
        if (steps.isEmpty()) {
            return steps;
        }
        List<String> end = steps.subList(Math.max(0, steps.size() - 2), steps.size());
        String last = name(steps.get(steps.size() - 1));
        boolean endsAtGroup = forms.values().stream().anyMatch(each -> each.child(last) != null)
                && forms.values().stream().allMatch(each -> itemsIn(each, end).isEmpty())
                && !isEvent(end);
        return endsAtGroup ? Stream.concat(steps.stream(), Stream.of("null")).toList() : steps;
    }

    /** Each form, group and item that ends in these steps. */
    private static List<List<String>> itemsIn(Form form, List<String> steps) {
        String item = name(steps.get(steps.size() - 1));
        return form.groups().stream()
                .filter(group -> group.item(item) != null
                        && (steps.size() == 1 || group.name().equals(name(steps.get(0)))))
                .map(group -> List.of(form.name(), steps.size() == 1 ? group.name() : steps.get(0), item))
                .toList();
    }

    private boolean isEvent(List<String> steps) {
        return !ways(Level.EVENT, steps).isEmpty();
    }

    private String eventDate(List<String> steps) {
        if (steps.isEmpty()) {
            return requireNonNullElse(form.isEmpty() ? inFormula(List.of(EVENT_DATE)) : null, "@Event." + EVENT_DATE);
        }
        return below(Level.EVENT, steps.subList(Math.max(0, steps.size() - 2), steps.size()), List.of(EVENT_DATE));
    }

    /** The path of something in the form or event at which the steps end. */
    private String below(Level level, List<String> steps, List<String> rest) {
        List<String> all = Stream.concat(steps.stream(), rest.stream()).toList();
        if (steps.size() == level.depth()) {
            return join("$", all);
        } else if (level == Level.FORM
                && steps.size() == 1
                && name(steps.get(0)).equals(form)) {
            return join("@Form" + index(steps.get(0)) + ".", rest);
        } else if (level == Level.FORM && isLinked(steps)) {
            return join("@Form/", all.subList(steps.size() - 1, all.size()));
        }
        List<List<Definition>> ways = ways(level, steps);
        if (!isNearby(ways, level.depth() - steps.size())) {
            String read = inFormula(all);
            if (ways.size() == 1) {
                return full(ways.get(0), level.depth() - steps.size(), all);
            } else if (read != null) {
                return read;
            }
        }
        return nearby(level.depth() - steps.size(), all);
    }

    /** Whether the steps lead to a form that the formula reaches by a link. */
    private boolean isLinked(List<String> steps) {
        return (steps.size() == 1 || name(steps.get(0)).equals(form))
                && Pattern.compile("@Form/" + name(steps.get(steps.size() - 1)) + "(?![\\w\\[]|\\.count__v)")
                        .matcher(formula)
                        .find();
    }

    private static Level addedLevel(ActionKind kind) {
        return kind == ActionKind.ADD_FORM
                ? Level.FORM
                : kind == ActionKind.ADD_EVENT ? Level.EVENT : Level.EVENT_GROUP;
    }

    /** Whether the schedule has an event group, event or form that a rule names to add. */
    boolean exists(ActionKind kind, String written) {
        List<String> steps = steps(written);
        return steps.size() <= addedLevel(kind).depth()
                && !ways(addedLevel(kind), steps).isEmpty();
    }

    /** The paths of an event group, event or form to add. */
    List<String> added(ActionKind kind, String written) {
        Level level = addedLevel(kind);
        List<String> steps = steps(written);
        int omitted = level.depth() - steps.size();
        if (omitted <= 0) {
            return List.of(join("$", steps));
        }
        List<List<Definition>> ways = ways(level, steps);
        if (isNearby(ways, omitted) || ways.isEmpty()) {
            return List.of(nearby(omitted, steps));
        }
        List<List<Definition>> inGroup =
                ways.stream().filter(way -> way.get(0).name().equals(group)).toList();
        return inGroup.isEmpty()
                ? ways.stream().map(way -> full(way, omitted, steps)).toList()
                : inGroup.stream()
                        .map(way -> join("@EventGroup." + way.get(1).name() + ".", steps))
                        .toList();
    }

    /** The ways down the schedule that end in these steps. */
    private List<List<Definition>> ways(Level level, List<String> steps) {
        int omitted = level.depth() - steps.size();
        return schedule.waysTo(level, name(steps.get(steps.size() - 1))).stream()
                .filter(way -> IntStream.range(0, steps.size())
                        .allMatch(i -> way.get(omitted + i).name().equals(name(steps.get(i)))))
                .toList();
    }

    /** Whether one of the ways shares its first so many levels with a place where the rule runs. */
    private boolean isNearby(List<List<Definition>> ways, int omitted) {
        return ways.stream()
                .filter(way -> group.isEmpty() || way.get(0).name().equals(group))
                .anyMatch(way -> form.isEmpty()
                        ? omitted == 1 && !group.isEmpty()
                        : (omitted == 1 ? way.get(0).children() : way.subList(1, 2))
                                .stream().anyMatch(event -> event.child(form) != null));
    }

    private static String nearby(int omitted, List<String> steps) {
        return join(omitted == 1 ? "@EventGroup." : "@Event.", steps);
    }

    private static String full(List<Definition> way, int omitted, List<String> steps) {
        return join(
                "$",
                Stream.concat(way.stream().limit(omitted).map(Definition::name), steps.stream())
                        .toList());
    }

    /** The first path in the formula that ends in these steps, and is no list. */
    private @Nullable String inFormula(List<String> steps) {
        Matcher path = Pattern.compile(
                        "(?!@PreviousEvent)[$@][\\w.\\[\\]]*?(?<=[$.])" + Pattern.quote(join("", steps)) + "(?!\\w)")
                .matcher(formula);
        return path.find() ? path.group() : null;
    }

    private static String join(String start, List<String> steps) {
        return start + String.join(".", steps);
    }
}
