package org.rubric.toolkit.report.yaml;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.SourceText;

/** Writes one rule as {@code study.yaml} has it. */
final class RuleWriter {
    private RuleWriter() {}

    /** Takes the errors that the rule has, if any. */
    static Map<String, Object> keys(Rule rule, @Nullable String errors) {
        String reason = errors == null ? rule.invalid() : errors;
        Keys keys = new Keys()
                .putIf(!rule.description().isEmpty(), "description", rule.description())
                .put("status", rule.has(Rule.Option.INACTIVE) ? "inactive" : reason == null ? null : "invalid")
                .put("reason", reason)
                .put("form", rule.form())
                .put("event_group", rule.eventGroup())
                .putIf(!rule.events().isEmpty(), "events", rule.events())
                .putIf(rule.blanks() == BlankMode.AS_ZERO, "blanks", "as_zero")
                .putIf(rule.has(Rule.Option.POST_SAVE), "post_save", true)
                .putIf(rule.has(Rule.Option.WITHIN_EVENT_GROUP), "within_event_group", true)
                .putIf(rule.has(Rule.Option.READS_ONE_EVENT_GROUP), "reads_one_event_group", true)
                .putIf(
                        rule.reach() != Level.CASEBOOK,
                        "add_within",
                        rule.reach().name().toLowerCase(Locale.ROOT))
                .putIf(rule.has(Rule.Option.NOT_RECIPROCAL), "reciprocal", false)
                .putIf(rule.has(Rule.Option.SORT_BY_SCHEDULE), "sort_events_by", "schedule")
                .putIf(rule.has(Rule.Option.KEEP_INTENTIONAL_BLANKS), "skip_intentional_blanks", false)
                .put("when", rule.when() == null ? null : formula(rule.when()));
        return action(rule.action(), keys).block();
    }

    private static Keys action(Action action, Keys keys) {
        String key = action.kind().word();
        Keys fields = new Keys()
                .put(
                        "target",
                        action.targets().isEmpty() ? null : action.targets().get(0));
        action.details()
                .forEach((name, detail) -> fields.put(name.equals(Outcome.VALUE) ? "status" : name, detail(detail)));
        return switch (action.kind()) {
            case DERIVE ->
                keys.put(key, action.targets().get(0))
                        .put(
                                Outcome.VALUE,
                                detail(requireNonNull(action.details().get(Outcome.VALUE))));
            case ADD_EVENT_GROUP, ADD_EVENT, ADD_FORM -> keys.put(key + "s", action.targets());
            case QUERY, SET_STATUS, SEND_EMAIL -> keys.putIf(!fields.block().isEmpty(), key, fields.block());
            default -> throw new IllegalArgumentException("no other system's design gives the action " + key);
        };
    }

    private static Object detail(Action.Detail detail) {
        if (detail instanceof Action.Message message) {
            String text = message.template().text();
            return text.contains("\n") ? new YamlText.Block(text) : text;
        }
        return detail instanceof Action.Computed computed
                ? formula(computed.formula())
                : ((Action.Fixed) detail).value();
    }

    /** YAML would put a formula on one line, in quotes, for a space at the end of one of its lines. */
    private static YamlText.Block formula(SourceText source) {
        String text = source.text();
        boolean mayBeInText = text.lines()
                .anyMatch(line -> line.chars().filter(c -> c == '"').count() % 2 == 1
                        || line.chars().filter(c -> c == '\'').count() % 2 == 1);
        return new YamlText.Block((mayBeInText ? text : text.replaceAll("(?m)[ \\t]++$", "")) + "\n");
    }
}
