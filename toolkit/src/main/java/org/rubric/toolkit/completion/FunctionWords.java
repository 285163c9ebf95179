package org.rubric.toolkit.completion;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.signal.SignalFunction;

/** The functions of each grammar, as words to offer. */
public final class FunctionWords {
    private FunctionWords() {}

    /** The functions to offer. The old V1 functions are left out. */
    public static List<Word> current(EditedExpression.Grammar grammar) {
        return switch (grammar) {
            case FORMULA ->
                Stream.of(Builtin.values())
                        .filter(function -> function.topic() != Builtin.Topic.V1)
                        .map(FunctionWords::word)
                        .toList();
            case SIGNAL ->
                Stream.of(SignalFunction.values())
                        .map(function -> new Word(
                                function.spelling(), Word.Category.FUNCTION, function.usage(), function.help(), null))
                        .toList();
            case PATH, NAME -> List.of();
        };
    }

    public static @Nullable Word find(EditedExpression.Grammar grammar, String name) {
        if (grammar == EditedExpression.Grammar.FORMULA) {
            Builtin function = Builtin.find(name);
            return function == null ? null : word(function);
        }
        return current(grammar).stream()
                .filter(word -> word.text().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    private static Word word(Builtin function) {
        String help = function.topic() == Builtin.Topic.V1
                ? "An old function. Write " + function.help() + " instead."
                : function.help();
        return new Word(function.spelling(), Word.Category.FUNCTION, function.usage(), help, null);
    }
}
