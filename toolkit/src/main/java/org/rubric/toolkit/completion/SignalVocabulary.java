package org.rubric.toolkit.completion;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.journey.SignalCodes;
import org.rubric.model.journey.SignalField;
import org.rubric.syntax.Expr;

/**
 * The fields of an event.
 *
 * @param keys for each field that has keys, the keys that are known to be in use
 */
public record SignalVocabulary(Map<SignalField, List<Word>> keys) implements Vocabulary {
    @Override
    public List<Word> starts() {
        return Stream.of(SignalField.values())
                .map(field -> new Word(field.spelling(), Word.Category.FIELD, detail(field), help(field), null))
                .toList();
    }

    private static String detail(SignalField field) {
        return field.isKeyed() ? "a text for each key" : field == SignalField.SCORES ? "number" : "text";
    }

    private static String help(SignalField field) {
        return switch (field) {
            case CODE -> "What happened.";
            case IDENTIFIER -> "What it happened to, such as an activity or a journey.";
            case VALUE -> "The event's one value.";
            case SCORES -> "The event's score.";
            case VALUES -> "The event's values.";
            case TAGS -> "The participant's tags.";
            case GROUPS -> "The participant's groups.";
            case EXTRAS -> "The participant's extras.";
            case EVENTS -> "How many earlier events of each code the participant has.";
            case VARS -> "What set_var has stored.";
        };
    }

    @Override
    public List<Word> after(Expr.Reference path) {
        SignalField field = field(path);
        return field == SignalField.EVENTS
                ? eventCodes()
                : field == null ? List.of() : keys.getOrDefault(field, List.of());
    }

    @Override
    public List<Word> codes(Expr.Reference path) {
        return field(path) == SignalField.CODE ? eventCodes() : List.of();
    }

    private static @Nullable SignalField field(Expr.Reference path) {
        return path.segments().size() == 1
                ? SignalField.find(path.segments().get(0).name())
                : null;
    }

    private static List<Word> eventCodes() {
        return SignalCodes.SENT.stream()
                .map(code -> Word.of(code.toUpperCase(Locale.ROOT), Word.Category.CODE, "event code"))
                .toList();
    }
}
