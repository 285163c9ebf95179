package org.rubric.check.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;

/**
 * What an event must have for a signal to match it, or to fail on it. A null part matches anything.
 *
 * <p>Keys may be coarser than the signal, which is still evaluated. All texts whose value is near one whole number
 * share a key, because a number in a signal equals each of them. A host's value that cannot be read has no key, so it
 * is reported only by a signal that is evaluated.
 */
public record SignalKey(@Nullable String code, @Nullable String identifier) {
    private static final List<SignalKey> ANYTHING = List.of(new SignalKey(null, null));
    private static final int MOST_COMBINATIONS = 1_024;

    /** The alternatives, of which an event must meet one. */
    public static List<SignalKey> of(Term term) {
        if (term instanceof Term.Chain chain) {
            return chain.operators().get(0) == Operator.OR
                    ? chain.operands().stream()
                            .flatMap(operand -> of(operand).stream())
                            .distinct()
                            .toList()
                    : all(chain.operands());
        } else if (term instanceof SignalTerm.Comparison test && test.operator() == Operator.EQUAL) {
            return test.right() instanceof Term.Constant constant
                    ? oneOf(test.left(), List.of(constant.value()))
                    : test.left() instanceof Term.Constant constant
                            ? oneOf(test.right(), List.of(constant.value()))
                            : ANYTHING;
        }
        return term instanceof SignalTerm.Applied call && call.function() == SignalFunction.ANYOF
                ? oneOf(call.subject(), call.constants())
                : ANYTHING;
    }

    /** A test after one that can fail must not keep the signal from being tried, or the error would be lost. */
    private static List<SignalKey> all(List<Term> tests) {
        List<SignalKey> keys = ANYTHING;
        for (Term test : tests) {
            List<SignalKey> more = of(test);
            if ((long) keys.size() * more.size() <= Math.max(MOST_COMBINATIONS, more.size())) {
                keys = keys.stream()
                        .flatMap(key -> more.stream().map(key::and))
                        .distinct()
                        .toList();
            }
            if (canFail(test)) {
                break;
            }
        }
        return keys;
    }

    private SignalKey and(SignalKey other) {
        return new SignalKey(code == null ? other.code : code, identifier == null ? other.identifier : identifier);
    }

    static boolean canFail(Term term) {
        List<Term> parts = new ArrayList<>();
        term.visit(parts::add);
        return parts.stream()
                .anyMatch(part -> part instanceof SignalTerm.Applied call && call.function() == SignalFunction.SPLITAT);
    }

    private static List<SignalKey> oneOf(Term subject, List<Object> constants) {
        boolean code = SignalChecker.reads(subject, SignalField.CODE);
        if ((!code && !SignalChecker.reads(subject, SignalField.IDENTIFIER))
                || constants.stream().anyMatch(Double.class::isInstance)) {
            return ANYTHING;
        }
        return constants.stream()
                .map(constant -> key(constant.toString()))
                .map(key -> code ? new SignalKey(key, null) : new SignalKey(null, key))
                .toList();
    }

    /** The keys that a field's text meets: the key of the whole text, and the key of each member if it is a set. */
    public static List<String> metBy(String text) {
        return text.indexOf('|') < 0
                ? List.of(key(text))
                : Stream.concat(Stream.of(text), Stream.of(text.split("\\|", -1)))
                        .map(SignalKey::key)
                        .toList();
    }

    private static String key(String text) {
        return Numbers.isNumeric(text) ? Long.toString(Math.round(Double.parseDouble(text))) : text;
    }
}
