package org.rubric.toolkit.generate.steps;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Study;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.PartialDate;
import org.rubric.model.value.PartialDateTime;
import org.rubric.model.value.ValueText;
import org.rubric.toolkit.generate.GeneratedCase;
import org.rubric.toolkit.generate.RuleTests;
import org.rubric.toolkit.text.Display;

/**
 * Puts a step into the words that a tester sees on the screen: labels, and dates as they are typed.
 *
 * @param zone that of the subject's site
 * @param now the clock, if the rule reads it, so that dates are also given from the day of the test
 */
record StudyWords(Study study, ZoneId zone, @Nullable Instant now) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd-MMM-uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter DATETIME = DateTimeFormatter.ofPattern("dd-MMM-uuuu HH:mm", Locale.ENGLISH);
    private static final String SUBMIT = "Submit the form.";

    List<TestScript.Entry> entries(PackedSubject.Change change, GeneratedCase generated) {
        Map<String, List<String>> actions = new LinkedHashMap<>();
        Map<String, String> endings = new HashMap<>();
        Set<String> seen = generated.mapping("seen").keySet();
        change.ownerFields()
                .forEach((key, value) -> actions.computeIfAbsent("Before you start", where -> new ArrayList<>())
                        .add("The " + key.replaceFirst("__[vc]$", "").replace('_', ' ') + " must be: "
                                + ValueText.of(value)));
        change.addresses().forEach((path, address) -> {
            Object value = requireNonNull(change.values().get(path));
            String where = place(address.steps()
                    .subList(0, Math.min(Level.FORM.depth(), address.steps().size())));
            List<String> own = actions.computeIfAbsent(where, key -> new ArrayList<>());
            if (address.field() == Field.FORM_STATUS && value != Blank.BLANK) {
                endings.put(where, status(value));
            } else if (address.field() == Field.SUBMIT_COUNTER && value != Blank.BLANK) {
                endings.put(
                        where,
                        "Submit the form, and edit and submit it until it has been submitted " + value + " times.");
            } else if (seen.contains(path)) {
                endings.put(where, "Submit the form. Then edit it, change nothing, and submit it again.");
            } else if (address.steps().size() >= Level.FORM.depth()) {
                endings.putIfAbsent(where, SUBMIT);
            }
            Stream.of(action(address, value))
                    .filter(action -> !action.isEmpty())
                    .forEach(own::add);
        });
        actions.forEach((where, own) -> Stream.ofNullable(endings.get(where)).forEach(own::add));
        change.links()
                .forEach(pair -> actions.computeIfAbsent(place(pair.get(0)), where -> new ArrayList<>())
                        .add("Link it to " + place(pair.get(1)) + "."));
        actions.values().removeIf(List::isEmpty);
        return actions.entrySet().stream()
                .map(each -> new TestScript.Entry(each.getKey(), each.getValue()))
                .toList();
    }

    private static String status(Object status) {
        if (status.equals(FormStatus.IN_PROGRESS)) {
            return "Save the form, and do not submit it.";
        } else if (status.equals(FormStatus.IN_EDIT)) {
            return "Submit the form, then open it for editing and leave it so.";
        }
        return status.equals(FormStatus.SUBMITTED) ? SUBMIT : "Do not open the form.";
    }

    private String action(Address address, Object value) {
        Item item = address.item();
        Field field = address.field();
        boolean isBlank = value == Blank.BLANK;
        String label = item == null ? "the " + address.part().level().word() : itemLabel(address, item);
        if (field == null) {
            return label + ": " + value(value, item);
        }
        return switch (field) {
            case EVENT_DATE -> "Event date: " + value(value, null);
            case LEFT_BLANK -> (isBlank ? "Unmark " : "Mark ") + label + " as intentionally left blank.";
            case DID_NOT_OCCUR -> (isBlank ? "Unmark" : "Mark") + " the event as did not occur.";
            case SEQUENCE ->
                address.part().level() == Level.ITEM_GROUP
                        ? "Add " + name(address.steps().get(address.steps().size() - 1)) + ", and leave it empty."
                        : "Add " + label + ".";
            case UNIT ->
                label + ", unit: "
                        + unit(requireNonNull(requireNonNull(item).type().units()), value);
            case PREVIOUS_VALUE -> isBlank ? "" : label + ", in the submission before the last: " + value(value, item);
            case FORM_STATUS, SUBMIT_COUNTER -> "";
            default ->
                isBlank
                        ? ""
                        : label + ", " + field.spelling().replace("__v", "").replace('_', ' ') + ": "
                                + value(value, null);
        };
    }

    private static String unit(UnitList units, Object entered) {
        String unit = entered == Blank.BLANK ? units.standard() : entered.toString();
        return units.labels().getOrDefault(unit, unit);
    }

    private static String itemLabel(Address address, Item item) {
        Address.Step group = address.steps().get(address.steps().size() - 1);
        return (group.part().repeating() ? name(group) + ", " : "")
                + item.heading().label();
    }

    private static String name(Address.Step step) {
        return step.part().label() + (step.part().repeating() ? " #" + step.sequence() : "");
    }

    private static String place(List<Address.Step> steps) {
        return steps.stream().map(StudyWords::name).collect(Collectors.joining(" > "));
    }

    /** The labels of a path. What a rule adds has no sequence number yet. */
    private String place(String path) {
        Address address;
        try {
            address = Address.parse(study.schedule(), path);
        } catch (InvalidValueException lacksNumber) {
            return path.endsWith("]") ? path : place(path + "[1]").replaceFirst(" #1$", "");
        }
        Item item = address.item();
        if (item != null) {
            return place(address.steps().subList(0, Level.FORM.depth())) + " > " + itemLabel(address, item);
        }
        return place(address.steps()) + (address.field() == Field.EVENT_DATE ? " > Event date" : "");
    }

    private String value(Object value, @Nullable Item item) {
        Codelist codelist = item == null ? null : item.type().codelist();
        if (value == Blank.BLANK) {
            return item != null && item.type().kind() == Kind.BOOLEAN ? "(not ticked)" : "(blank)";
        } else if (codelist != null
                && !codelist.labelsByCode().getOrDefault(value.toString(), "").isEmpty()) {
            return requireNonNull(codelist.labelsByCode().get(value.toString()));
        } else if (value instanceof LocalDate date) {
            return DATE.format(date)
                    + (now == null
                            ? ""
                            : from("today", ChronoUnit.DAYS.between(LocalDate.ofInstant(now, zone), date), "day"));
        } else if (value instanceof Instant instant) {
            return DATETIME.format(instant.atZone(zone))
                    + (now == null ? "" : from("now", ChronoUnit.MINUTES.between(now, instant), "minute"));
        } else if (value instanceof PartialDate date) {
            return partial(date);
        } else if (value instanceof PartialDateTime moment && !moment.hasTime()) {
            return partial(moment.date()) + ", time unknown";
        }
        return value instanceof Boolean ticked ? (ticked ? "(ticked)" : "(not ticked)") : ValueText.of(value);
    }

    private static String from(String start, long count, String unit) {
        return " (" + start + (count == 0 ? "" : (count < 0 ? " - " : " + ") + Display.count(Math.abs(count), unit))
                + ")";
    }

    private static String partial(PartialDate date) {
        String whole = DATE.format(date.earliest());
        return (date.day() == PartialDate.UNKNOWN ? "UN" : whole.substring(0, 2))
                + (date.month() == PartialDate.UNKNOWN ? "-UNK" : whole.substring(2, 6))
                + whole.substring(6);
    }

    List<String> expected(GeneratedCase generated, RuleTests rule, List<Outcome> outcomes) {
        List<String> sentences =
                new ArrayList<>(outcomes.stream().map(this::sentence).toList());
        generated.settingTargets().stream()
                .filter(target -> outcomes.stream().noneMatch(outcome -> target.equals(outcome.target())))
                .forEach(target -> sentences.add(
                        rule.action().equals(ActionKind.HIDE.word())
                                ? place(target) + " is shown."
                                : "This check opens no query on " + place(target) + "."));
        if (sentences.isEmpty()) {
            sentences.add(
                    rule.action().equals(ActionKind.QUERY.word())
                            ? "This rule has no open query on the data of this step."
                            : rule.action().equals(ActionKind.DERIVE.word())
                                    ? "This rule derives no value."
                                    : "This rule does not fire ("
                                            + rule.action().replace('_', ' ') + ").");
        }
        return sentences;
    }

    private String sentence(Outcome outcome) {
        String place = outcome.target() == null ? "" : place(outcome.target());
        Map<String, Object> details = outcome.details();
        return switch (ActionKind.valueOf(outcome.action().toUpperCase(Locale.ROOT))) {
            case QUERY -> "A query is open on " + place + ": " + details.getOrDefault(Outcome.MESSAGE, "");
            case DERIVE ->
                place + " is "
                        + value(
                                requireNonNull(details.get(Outcome.VALUE)),
                                Address.parse(study.schedule(), requireNonNull(outcome.target()))
                                        .item());
            case HIDE -> place + " is hidden.";
            case DISABLE -> place + " is disabled.";
            case ADD_EVENT_GROUP, ADD_EVENT, ADD_FORM -> place + " is added.";
            default -> ParticipantPacker.sentence(outcome.action(), place, details);
        };
    }
}
