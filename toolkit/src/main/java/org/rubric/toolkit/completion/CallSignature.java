package org.rubric.toolkit.completion;

import java.util.List;
import java.util.regex.Pattern;
import org.rubric.check.Builtin;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * The signature of the function call that a cursor is in.
 *
 * @param parameters where each parameter stands in the function's {@link Word#detail}
 * @param active the index of the parameter that is being written
 */
public record CallSignature(Word function, List<Span> parameters, int active) {
    private static final Pattern PARAMETER = Pattern.compile("(?<=[(\\[ ])\\w+");

    static CallSignature of(Word function, int argument) {
        SourceText usage = SourceText.of("", function.detail());
        List<Span> parameters = PARAMETER
                .matcher(usage.text())
                .results()
                .map(found -> usage.span(found.start(), found.end()))
                .toList();
        Builtin builtin = Builtin.find(function.text());
        int active = argument;
        if (builtin == Builtin.CASE) {
            active = argument == 0 ? 0 : 2 - argument % 2;
        } else if (builtin != null && builtin.signature().repeats()) {
            active = Math.min(argument, parameters.size() - 1);
        }
        return new CallSignature(function, parameters, active);
    }
}
