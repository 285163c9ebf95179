package org.rubric.journey;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.SignalField;
import org.rubric.nodes.Environment;
import org.rubric.nodes.RootCall;
import org.rubric.nodes.signal.ReadAheadNode;
import org.rubric.syntax.Operator;

/**
 * A signal of a set, with its roots. Most signals start by asking for one code and one identifier. Where an event has just
 * those texts, only the rest of the signal is run. Signals that differ in nothing else share that root, so that a large
 * set has little to compile.
 *
 * @param code the text that the signal's start requires, or null if it requires none; likewise {@code identifier}
 * @param rest null if there is nothing after the start
 */
record BuiltSignal(
        String name,
        RootCall whole,
        @Nullable String code,
        @Nullable String identifier,
        @Nullable RootCall rest) {
    /** {@code rootOf} gives the root for a condition, which may be one that it has made before. */
    static BuiltSignal of(String name, Term signal, Function<Term, RootCall> rootOf) {
        List<Term> tests =
                signal instanceof Term.Chain chain && chain.operators().get(0) == Operator.AND
                        ? chain.operands()
                        : List.of(signal);
        String code = required(tests, 0, SignalField.CODE);
        String identifier = code == null ? null : required(tests, 1, SignalField.IDENTIFIER);
        List<Term> rest = tests.subList(code == null ? 0 : identifier == null ? 1 : 2, tests.size());
        return new BuiltSignal(
                name, rootOf.apply(signal), code, identifier, rest.isEmpty() ? null : rootOf.apply(allOf(rest)));
    }

    /** The text that the test at a position requires of a field, if it is a test such as {@code code == "X"}. */
    private static @Nullable String required(List<Term> tests, int position, SignalField field) {
        return position < tests.size()
                        && tests.get(position) instanceof SignalTerm.Comparison test
                        && test.operator() == Operator.EQUAL
                        && test.left() instanceof SignalTerm.Read read
                        && read.field() == field
                        && test.right() instanceof Term.Constant constant
                        && constant.value() instanceof String text
                        && !text.equals(ReadAheadNode.UNREAD)
                ? text
                : null;
    }

    private static Term allOf(List<Term> tests) {
        Term first = tests.get(0);
        return tests.size() == 1
                ? first
                : new Term.Chain(
                        tests,
                        Collections.nCopies(tests.size() - 1, Operator.AND),
                        first.type(),
                        first.span().to(tests.get(tests.size() - 1).span()));
    }

    /** Takes the event's code and identifier in lower case. Throws {@link EvaluationException} where there is no answer. */
    boolean matches(Environment environment, Object event, String eventCode, String eventIdentifier) {
        boolean startHolds = eventCode.equals(code) && (identifier == null || eventIdentifier.equals(identifier));
        RootCall root = startHolds ? rest : whole;
        return root == null || (boolean) root.call(environment, event, eventCode, eventIdentifier);
    }
}
