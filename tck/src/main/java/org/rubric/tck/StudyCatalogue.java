package org.rubric.tck;

import static org.graalvm.polyglot.tck.TypeDescriptor.EXECUTABLE;
import static org.graalvm.polyglot.tck.TypeDescriptor.OBJECT;
import static org.graalvm.polyglot.tck.TypeDescriptor.array;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.tck.ResultVerifier;
import org.graalvm.polyglot.tck.Snippet;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Studies, and the objects that their operations give. */
final class StudyCatalogue implements Catalogue {
    private static final String STUDY = """
            study: TCK
            schedule:
              Screening:
                events:
                  Visit: {forms: [VS]}
            forms:
              VS:
                groups:
                  VS:
                    items:
                      PULSE: {type: number, max: 200}
            """;
    private static final String CASEBOOK = """
            {"subject": "1", "data": {"$Screening.Visit.VS.VS.PULSE": 250}}""";

    @Override
    public String mimeType() {
        return "application/x-rubric-study";
    }

    @Override
    public Stream<Snippet> constructors(Context context) {
        Value study = study(context);
        Value casebook = study.invokeMember("open", CASEBOOK);
        return Stream.of(
                snippet(context, "study", OBJECT, () -> study, value -> has(value, "name", "TCK")),
                snippet(
                        context,
                        "operation",
                        EXECUTABLE,
                        () -> study.getMember("run"),
                        value -> isRangeQuery(value.execute(CASEBOOK))),
                snippet(
                        context,
                        "live casebook",
                        OBJECT,
                        () -> casebook,
                        value -> isRangeQuery(value.invokeMember("outcomes"))));
    }

    @Override
    public Stream<Snippet> scripts(Context context) {
        return Stream.of(
                snippet(
                        context,
                        "run a casebook",
                        array(OBJECT),
                        () -> study(context).invokeMember("run", CASEBOOK),
                        StudyCatalogue::isRangeQuery),
                snippet(
                        context,
                        "correct a value",
                        OBJECT,
                        () -> study(context)
                                .invokeMember("open", CASEBOOK)
                                .invokeMember("submit", "$Screening.Visit.VS", "{\"VS.PULSE\": 72}"),
                        changes -> isRangeQuery(changes.getMember("closed"))));
    }

    @Override
    public List<String> invalidTexts() {
        return List.of("study: [", STUDY.replace("max:", "maks:"), STUDY.replace("[VS]", "[AE]"));
    }

    private Value study(Context context) {
        return context.eval(source(STUDY).buildLiteral());
    }

    private static boolean isRangeQuery(Value outcomes) {
        return outcomes.getArraySize() == 1
                && has(outcomes.getArrayElement(0), "rule", "range")
                && has(outcomes.getArrayElement(0), "target", "$Screening.Visit.VS.VS.PULSE");
    }

    private static boolean has(Value object, String member, String text) {
        return object.getMember(member).asString().equals(text);
    }

    static Snippet snippet(
            Context context, String id, TypeDescriptor type, Supplier<Value> script, Predicate<Value> isRight) {
        return Snippet.newBuilder(id, context.asValue((ProxyExecutable) arguments -> script.get()), type)
                .resultVerifier(run -> {
                    ResultVerifier.getDefaultResultVerifier().accept(run);
                    if (!isRight.test(run.getResult())) {
                        throw new AssertionError(id + " gave " + run.getResult());
                    }
                })
                .build();
    }
}
