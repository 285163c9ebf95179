package org.rubric.model.survey;

import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.syntax.SourceText;

/** A test that the answers of one submission must pass, as it is written. */
public record Validation(String name, SourceText function) {
    /** The action of the outcome that a false validation gives. */
    public static final String ACTION = "validation";

    private static final Pattern TEXT_OR_DOUBLE_EQUALS = Pattern.compile("\"[^\"]*\"|'[^']*'|==");

    /** The function as a formula. A validation may say {@code ==}, which becomes {@code =} and a space. */
    public SourceText formula() {
        return function.piece(
                TEXT_OR_DOUBLE_EQUALS
                        .matcher(function.text())
                        .replaceAll(
                                found -> found.group().equals("==") ? "= " : Matcher.quoteReplacement(found.group())),
                IntUnaryOperator.identity());
    }

    /** The message of its outcome. It quotes no answer, so it may be shown for a restricted survey too. */
    public String message() {
        return "The answers do not meet " + function.text().strip().replaceAll("\\s+", " ");
    }
}
