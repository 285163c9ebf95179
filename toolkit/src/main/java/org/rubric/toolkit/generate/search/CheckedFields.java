package org.rubric.toolkit.generate.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;

/** The fields of outcomes that a generated test holds a rule to. Messages are left out, so that rewording one fails no test. */
public final class CheckedFields {
    private static final List<String> NAMES =
            List.of("survey", "datetime", "target", Outcome.VALUE, "result", "date", "outputs");

    private CheckedFields() {}

    /** The action is among them only where one rule can have several. */
    public static Map<String, Object> of(Outcome outcome) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (outcome.isError() || outcome.details().containsKey("journey")) {
            fields.put("action", outcome.action());
        }
        for (String name : NAMES) {
            Object value =
                    name.equals("target") ? outcome.target() : outcome.details().get(name);
            if (value != null) {
                fields.put(name, comparable(value));
            }
        }
        return fields;
    }

    private static Object comparable(Object value) {
        if (value instanceof Map<?, ?> members) {
            Map<String, Object> plain = new LinkedHashMap<>();
            members.forEach((name, member) -> plain.put(name.toString(), comparable(member)));
            return plain;
        }
        return value instanceof ListValue list ? list.asList() : Blank.is(value) ? Blank.BLANK : value;
    }

    /** Whether a test could tell the two apart. */
    public static boolean differ(List<Outcome> first, List<Outcome> second) {
        if (first.size() != second.size()) {
            return true;
        }
        for (int i = 0; i < first.size(); i++) {
            if (!of(first.get(i)).equals(of(second.get(i)))) {
                return true;
            }
        }
        return false;
    }
}
