package org.rubric.tck;

import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.tck.Snippet;
import org.graalvm.polyglot.tck.TypeDescriptor;

/** Surveys, and what their operations give. */
final class SurveyCatalogue implements Catalogue {
    private static final String SURVEY = """
            {"name": "TCK",
             "sections": [{"blocks": [{"type": "numberScale", "name": "pain"}]}],
             "scores": [{"name": "twice", "function": "2 * score.pain"}]}
            """;

    @Override
    public String mimeType() {
        return "application/x-rubric-survey";
    }

    @Override
    public Stream<Snippet> constructors(Context context) {
        Value survey = context.eval(source(SURVEY).buildLiteral());
        return Stream.of(StudyCatalogue.snippet(
                context,
                "survey",
                TypeDescriptor.OBJECT,
                () -> survey,
                value -> value.getMember("name").asString().equals("TCK")));
    }

    @Override
    public Stream<Snippet> scripts(Context context) {
        return Stream.of(StudyCatalogue.snippet(
                context,
                "score a survey",
                TypeDescriptor.array(TypeDescriptor.OBJECT),
                () -> context.eval(source(SURVEY).buildLiteral()).invokeMember("score", "{\"pain\": 4}"),
                outcomes -> outcomes.getArrayElement(0).getMember("value").asInt() == 8));
    }

    @Override
    public List<String> invalidTexts() {
        return List.of("{\"sections\": [", SURVEY.replace("score.pain", "score.itch"));
    }
}
