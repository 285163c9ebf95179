package org.rubric.tck;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.tck.ResultVerifier;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Holds a run to its declared type and to the reference's value, or to the error that the reference foretells. */
record SpecimenVerifier(Specimen specimen) implements ResultVerifier {
    @Override
    public void accept(SnippetRun run) {
        if (specimen.signatures().stream().noneMatch(signature -> fits(signature, run.getParameters()))) {
            // The TCK's tests of wrong types pass when the verifier throws the error on.
            throw evaluationError(run, "");
        }
        Object expected;
        try {
            expected = specimen.reference()
                    .apply(run.getParameters().stream().map(Plain::of).toList());
        } catch (Refusal refusal) {
            PolyglotException unused = evaluationError(run, requireNonNull(refusal.getMessage()));
            return;
        }
        ResultVerifier.getDefaultResultVerifier().accept(run);
        Object actual = Plain.of(run.getResult());
        if (!Plain.matches(expected, actual)) {
            throw new AssertionError("expected " + expected + ", but got " + actual);
        }
    }

    private static boolean fits(List<TypeDescriptor> signature, List<? extends Value> arguments) {
        return IntStream.range(0, signature.size())
                .allMatch(i -> signature.get(i).isAssignable(TypeDescriptor.forValue(arguments.get(i))));
    }

    private static PolyglotException evaluationError(SnippetRun run, String words) {
        PolyglotException error = run.getException();
        if (error == null) {
            throw new AssertionError("expected an error with \"" + words + "\", but got " + run.getResult());
        }
        if (error.isInternalError()
                || error.isHostException()
                || error.isSyntaxError()
                || error.getSourceLocation() == null
                || !requireNonNullElse(error.getMessage(), "").contains(words)) {
            throw new AssertionError("expected an evaluation error with a place and \"" + words + "\"", error);
        }
        return error;
    }
}
