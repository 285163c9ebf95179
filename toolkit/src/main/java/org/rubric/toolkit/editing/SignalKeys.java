package org.rubric.toolkit.editing;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalField;
import org.rubric.read.DocumentNode;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.completion.DeclaredWords;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.SignalVocabulary;
import org.rubric.toolkit.completion.Word;

/** Gathers the keys that a file sets or reads. Nothing declares them, so their use is all there is to go by. */
final class SignalKeys {
    private static final Pattern READ = Pattern.compile("(?U)\\b(\\w++)(?:\\.(\\w++)|\\[\"([^\"\\v]++)\"])");

    private final Map<SignalField, Map<String, Word>> keys = new EnumMap<>(SignalField.class);
    private final int cursor;

    /** The key that is being typed at the cursor does not count as a use. */
    SignalKeys(int cursor) {
        this.cursor = cursor;
    }

    void addReads(SourceText signal) {
        READ.matcher(signal.text()).results().forEach(read -> {
            SignalField field = SignalField.find(read.group(1).toLowerCase(Locale.ROOT));
            int key = read.group(2) == null ? 3 : 2;
            Span span = signal.span(read.start(key), read.end(key));
            if (field != null
                    && field.isKeyed()
                    && (cursor < span.inFile().start() || cursor > span.inFile().end())) {
                add(field, span, "key of " + field.spelling());
            }
        });
    }

    void addActions(DocumentNode step) {
        addNamed(step, Journey.Verb.ADD_TAG, SignalField.TAGS);
        addNamed(step, Journey.Verb.ADD_GROUP, SignalField.GROUPS);
        addNamed(step, Journey.Verb.SET_EXTRA, SignalField.EXTRAS);
        addNamed(step, Journey.Verb.SET_VAR, SignalField.VARS);
    }

    private void addNamed(DocumentNode step, Journey.Verb verb, SignalField field) {
        DocumentNode action = step.get(verb.word());
        DeclaredWords.names(action.get("name").isPresent() ? action.get("name") : action).stream()
                .filter(name -> verb != Journey.Verb.SET_EXTRA || !name.text().equals("group"))
                .forEach(name -> add(field, name.whole(), "key of " + field.spelling() + ", set by " + verb.word()));
    }

    private void add(SignalField field, Span key, String detail) {
        keys.computeIfAbsent(field, unused -> new LinkedHashMap<>())
                .putIfAbsent(
                        key.text().toLowerCase(Locale.ROOT),
                        new Word(key.text(), Word.Category.VALUE, detail, "", key));
    }

    EditedExpression expression(SourceText signal) {
        Map<SignalField, List<Word>> words = new EnumMap<>(SignalField.class);
        keys.forEach((field, byName) -> words.put(field, List.copyOf(byName.values())));
        return new EditedExpression(signal, EditedExpression.Grammar.SIGNAL, new SignalVocabulary(words));
    }
}
