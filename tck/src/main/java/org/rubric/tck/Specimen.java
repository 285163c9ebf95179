package org.rubric.tck;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.tck.Snippet;
import org.graalvm.polyglot.tck.TypeDescriptor;

/**
 * An expression in its catalogue's parameters, with what it should give.
 *
 * @param reference from {@link Plain} arguments to a plain value, or to a predicate that the value must meet. It throws
 *     {@link Refusal} where the expression should fail.
 */
record Specimen(
        String text,
        TypeDescriptor result,
        List<List<TypeDescriptor>> signatures,
        Function<List<Object>, Object> reference) {

    static Specimen constant(String text, TypeDescriptor result, Object value) {
        return new Specimen(text, result, List.of(List.of()), arguments -> value);
    }

    static Specimen unary(String text, TypeDescriptor result, TypeDescriptor a, UnaryOperator<Object> reference) {
        return new Specimen(text, result, List.of(List.of(a)), arguments -> reference.apply(arguments.get(0)));
    }

    static Specimen binary(
            String text, TypeDescriptor result, TypeDescriptor a, TypeDescriptor b, BinaryOperator<Object> reference) {
        return new Specimen(
                text, result, List.of(List.of(a, b)), arguments -> reference.apply(arguments.get(0), arguments.get(1)));
    }

    /** With one more overload. */
    Specimen or(TypeDescriptor... signature) {
        return new Specimen(
                text,
                result,
                Stream.concat(signatures.stream(), Stream.of(List.of(signature)))
                        .toList(),
                reference);
    }

    /** A snippet for each overload. */
    Stream<Snippet> snippets(Context context, Catalogue dialect) {
        Value function = context.eval(dialect.source(text)
                .option("rubric.function", "true")
                .option(
                        "rubric.parameters",
                        String.join(
                                ",",
                                dialect.parameters()
                                        .subList(0, signatures.get(0).size())))
                .buildLiteral());
        return signatures.stream()
                .map(signature -> Snippet.newBuilder(text.replace('\n', ' '), function, result)
                        .parameterTypes(signature.toArray(TypeDescriptor[]::new))
                        .resultVerifier(new SpecimenVerifier(this))
                        .build());
    }
}
