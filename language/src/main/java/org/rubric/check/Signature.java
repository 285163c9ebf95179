package org.rubric.check;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The parameters of a function.
 *
 * @param repeats whether the last may be given any number of times
 */
public record Signature(List<String> names, List<Param> params, int required, boolean repeats) {
    /** Reads {@code "start:DATE days:NUMBER weekend:NUMBER?"}, where ? marks what may be left out and ... what repeats. */
    static Signature parse(String declaration) {
        List<String> words = Pattern.compile(" ")
                .splitAsStream(declaration)
                .filter(word -> !word.isEmpty())
                .toList();
        return new Signature(
                words.stream().map(word -> word.substring(0, word.indexOf(':'))).toList(),
                words.stream()
                        .map(word -> Param.valueOf(word.substring(word.indexOf(':') + 1)
                                .replace("?", "")
                                .replace("...", "")))
                        .toList(),
                (int) words.stream().filter(word -> !word.endsWith("?")).count(),
                declaration.endsWith("..."));
    }

    public boolean takes(int arguments) {
        return arguments >= required && (repeats || arguments <= params.size());
    }

    public Param param(int index) {
        return params.get(Math.min(index, params.size() - 1));
    }

    /** As {@code start, days, [weekend]}. */
    @Override
    public String toString() {
        return IntStream.range(0, names.size())
                .mapToObj(i -> i < required ? names.get(i) : "[" + names.get(i) + "]")
                .collect(Collectors.joining(", ", "", repeats ? ", ..." : ""));
    }
}
