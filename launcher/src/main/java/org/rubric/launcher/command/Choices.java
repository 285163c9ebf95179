package org.rubric.launcher.command;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rubric.model.value.InvalidValueException;
import picocli.CommandLine;

/** Reads an option that takes one of a few words. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> CommandLine.ITypeConverter<E> of(Class<E> type) {
        return word -> {
            try {
                return parse(type, word);
            } catch (InvalidValueException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }

    static <E extends Enum<E>> E parse(Class<E> type, String word) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(InvalidValueException.quote(word) + " is not one of "
                        + choices.stream()
                                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))));
    }
}
