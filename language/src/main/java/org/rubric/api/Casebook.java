package org.rubric.api;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * A live casebook: one subject's data as it is being entered, and the outcomes that hold for it. Paths are full, as in
 * {@code $Logs.Logs.AE[2]}. A change that is refused throws {@link RuleException} and changes nothing. Calls from several
 * threads take their turns.
 */
public final class Casebook {
    private final Value casebook;

    Casebook(Value casebook) {
        this.casebook = casebook;
    }

    /**
     * Sets values on a form and submits it.
     *
     * @param values by their paths from the form, such as {@code VS.WEIGHT} or {@code VS.WEIGHT.unit__v}. Null clears an
     *     item, and an item that is not named keeps its value.
     */
    public Changes submit(String form, Map<String, ? extends @Nullable Object> values) {
        return change("submit", form, values);
    }

    /** As {@link #submit}, but leaves the form in progress, so that only derivations, disabling and hiding run on it. */
    public Changes edit(String form, Map<String, ? extends @Nullable Object> values) {
        return change("edit", form, values);
    }

    /** Empties a form and drops its links. It stays in the casebook, as not yet filled in. */
    public Changes reset(String form) {
        return change("reset", form);
    }

    /** Removes a form, a row of a repeating item group, an event or an event group. The others keep their sequence numbers. */
    public Changes delete(String path) {
        return change("delete", path);
    }

    /** Sets the date of an event, or with null clears it. */
    public Changes setEventDate(String event, @Nullable LocalDate date) {
        return change("setEventDate", event, date);
    }

    /** Sets fields of an event, such as {@code did_not_occur__v}. */
    public Changes setEvent(String event, Map<String, ? extends @Nullable Object> fields) {
        return change("setEvent", event, fields);
    }

    /** Starts an instance of an event group, with nothing in it yet. */
    public Changes addEventGroup(String eventGroup) {
        return change("addEventGroup", eventGroup);
    }

    /** Links two forms, in both directions. */
    public Changes link(String form, String other) {
        return change("link", form, other);
    }

    /** Drops the link between two forms. */
    public Changes unlink(String form, String other) {
        return change("unlink", form, other);
    }

    /** Runs the post-save rules that changes have left waiting. */
    public Changes runPostSave() {
        return change("runPostSave");
    }

    /** Runs the rules again on the data as it is, for those that read the clock. */
    public Changes refresh() {
        return change("refresh");
    }

    /** Every outcome that holds now. */
    public List<Outcome> outcomes() {
        return Outcome.allOf(Values.invoke(casebook, "outcomes"));
    }

    /** The subject's status, such as {@code Enrolled}. */
    public String status() {
        return Values.invoke(casebook, "status").asString();
    }

    /** The date of each status that has one. */
    public Map<String, LocalDate> statusDates() {
        Map<String, LocalDate> dates = new LinkedHashMap<>();
        Values.map(Values.invoke(casebook, "statusDates"))
                .forEach((status, date) -> dates.put(status, (LocalDate) date));
        return Collections.unmodifiableMap(dates);
    }

    /** What an item or a field holds, entered or derived, typed as by {@link Rule#evaluate}. */
    public @Nullable Object value(String path) {
        return Values.toJava(Values.invoke(casebook, "value", path));
    }

    /** The casebook as one line of JSON, which {@link Study#open(String)} and {@code rubric run} both take. */
    public String save() {
        return Values.invoke(casebook, "save").asString();
    }

    private Changes change(String operation, @Nullable Object... arguments) {
        Value changes = Values.invoke(casebook, operation, arguments);
        return new Changes(Outcome.allOf(changes.getMember("raised")), Outcome.allOf(changes.getMember("closed")));
    }
}
