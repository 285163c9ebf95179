package org.rubric.edc;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Item;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;

/**
 * What a live casebook saves besides its data: the dates of its statuses, which post-save rules are waiting, and the
 * outcomes that running the rules on the data would not bring back.
 */
final class SavedState {
    private static final String STANDING = "standing";
    private static final String HELD = "held";
    private static final String STATUS_DATES = "status_dates";
    private static final String RAN_ON = "ran_on";
    private static final String ACTION = "action";
    private static final String TARGET = "target";
    private static final String DETAILS = "details";

    private final Casebook casebook;
    private final Map<?, ?> live;

    SavedState(Casebook casebook, Map<?, ?> live) {
        this.casebook = casebook;
        this.live = live;
    }

    static Map<String, Object> write(
            List<Stage> stages, List<Stage> held, OpenOutcomes openOutcomes, Map<String, LocalDate> statusDates) {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        stages.stream()
                .filter(stage -> stage.dependsOnHistory() || held.contains(stage))
                .flatMap(stage -> stage.rules().stream())
                .forEach(rule -> outcomes.put(
                        rule.name(),
                        openOutcomes.of(rule).stream().map(SavedState::record).toList()));
        Map<String, Object> live = new LinkedHashMap<>();
        live.put(STATUS_DATES, statusDates);
        live.put(HELD, held.stream().map(stage -> stage.rules().get(0).name()).toList());
        live.put(STANDING, outcomes);
        return live;
    }

    private static Map<String, @Nullable Object> record(Raised raised) {
        Map<String, @Nullable Object> record = new LinkedHashMap<>();
        record.put(RAN_ON, raised.anchor().path());
        record.put(ACTION, raised.outcome().action());
        record.put(TARGET, raised.outcome().target());
        record.put(DETAILS, raised.outcome().details());
        return record;
    }

    Map<SubjectStatus, LocalDate> statusDates() {
        Map<SubjectStatus, LocalDate> dates = new EnumMap<>(SubjectStatus.class);
        map(live.get(STATUS_DATES))
                .forEach((status, date) -> dates.put(SubjectStatus.parse(status.toString()), date(date)));
        return dates;
    }

    /** Whether the stage's outcomes were saved, and are to be taken as they are. */
    boolean covers(Stage stage) {
        return (stage.dependsOnHistory() || holds(stage))
                && stage.rules().stream()
                        .allMatch(rule -> map(live.get(STANDING)).containsKey(rule.name()));
    }

    boolean holds(Stage stage) {
        return stage.isHeld()
                && list(live.get(HELD)).contains(stage.rules().get(0).name());
    }

    List<Raised> outcomes(BuiltRule rule) {
        return list(map(live.get(STANDING)).get(rule.name())).stream()
                .map(record -> raised(rule, map(record)))
                .toList();
    }

    private Raised raised(BuiltRule rule, Map<?, ?> record) {
        if (!(record.get(RAN_ON) instanceof String ranOn)
                || !(record.get(ACTION) instanceof String action)
                || !(action.equals(Outcome.ERROR) || action.equals(rule.kind().word()))) {
            throw damaged();
        }
        String target = record.get(TARGET) instanceof String path ? path : null;
        Address address = target != null
                        && (rule.kind() == ActionKind.DERIVE || rule.kind().switchesOff())
                ? address(target)
                : null;
        Item item = address == null ? null : address.item();
        Map<String, Object> details = new LinkedHashMap<>();
        map(record.get(DETAILS))
                .forEach((name, value) -> details.put(
                        name.toString(),
                        name.equals(Action.DATE)
                                ? date(value)
                                : name.equals(Outcome.VALUE) && item != null
                                        ? item.type().accept(value, casebook.siteZone())
                                        : value));
        // A held rule may still have outcomes on a form that has since been deleted.
        Instance anchor =
                requireNonNullElse(ranOn.isEmpty() ? null : address(ranOn).find(casebook), casebook.root());
        return new Raised(
                anchor,
                new Outcome(rule.name(), action, casebook.subject(), target, details),
                address == null ? null : address.find(casebook),
                item);
    }

    private Address address(String path) {
        return Address.parse(casebook.study().schedule(), path);
    }

    private static LocalDate date(@Nullable Object text) {
        if (Temporals.parseIso(String.valueOf(text), ZoneOffset.UTC) instanceof LocalDate date) {
            return date;
        }
        throw damaged();
    }

    private static Map<?, ?> map(@Nullable Object value) {
        if (value != null && !(value instanceof Map)) {
            throw damaged();
        }
        return value instanceof Map<?, ?> map ? map : Map.of();
    }

    private static List<?> list(@Nullable Object value) {
        if (value != null && !(value instanceof List)) {
            throw damaged();
        }
        return value instanceof List<?> list ? list : List.of();
    }

    private static InvalidValueException damaged() {
        return new InvalidValueException("the \"live\" part of this casebook is not as Rubric saves it");
    }
}
