package org.rubric.toolkit.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;

/**
 * A casebook that is being filled in. Only one thread may use it at a time. It works for as long as its evaluator is
 * open.
 */
public final class LiveCasebook {
    /** The operations that change a casebook, by their names in the language. */
    public static final Set<String> CHANGES =
            Set.of("submit", "edit", "reset", "delete", "setEvent", "addEventGroup", "link", "unlink", "runPostSave");

    private final Value casebook;

    /** The outcomes that one change raised and closed. */
    public record Changes(List<Outcome> raised, List<Outcome> closed) {}

    LiveCasebook(Value study, String line) {
        this.casebook = invoke(study, "open", line);
    }

    /** Takes texts and maps as arguments. Throws {@link InvalidValueException} if the casebook refuses the change. */
    public Changes change(String operation, List<?> arguments) {
        if (!CHANGES.contains(operation)) {
            throw new InvalidValueException("a casebook has no operation " + operation);
        }
        Value changes = invoke(
                casebook,
                operation,
                arguments.stream().map(GuestValues::toGuest).toArray());
        return new Changes(outcomes(changes.getMember("raised")), outcomes(changes.getMember("closed")));
    }

    /** Every outcome that holds. */
    public List<Outcome> outcomes() {
        return outcomes(casebook.invokeMember("outcomes"));
    }

    /** The subject's status, by its label. */
    public String status() {
        return casebook.invokeMember("status").asString();
    }

    /** The casebook as the line of JSON from which it opens again. */
    public String save() {
        return casebook.invokeMember("save").asString();
    }

    private static Value invoke(Value object, String member, @Nullable Object... arguments) {
        try {
            return object.invokeMember(member, arguments);
        } catch (PolyglotException e) {
            if (e.isInternalError() || e.getGuestObject() == null) {
                throw e;
            }
            throw new InvalidValueException(
                    e.getGuestObject().getMember("message").asString());
        }
    }

    private static List<Outcome> outcomes(Value records) {
        return GuestValues.elements(records).stream().map(LiveCasebook::outcome).toList();
    }

    private static Outcome outcome(Value record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        record.getMemberKeys().forEach(name -> fields.put(name, GuestValues.fromGuest(record.getMember(name))));
        return new Outcome(
                String.valueOf(fields.remove("rule")),
                String.valueOf(fields.remove("action")),
                (String) fields.remove("subject"),
                (String) fields.remove("target"),
                fields);
    }
}
