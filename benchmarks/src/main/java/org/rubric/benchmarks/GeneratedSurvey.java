package org.rubric.benchmarks;

import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A survey of ten questions, each scored from 0 to 3, and answers to it. */
final class GeneratedSurvey {
    private static final int QUESTIONS = 10;
    private static final int CHOICES = 4;

    private GeneratedSurvey() {}

    private static String each(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    static String json() {
        String answers = each(CHOICES, ", ", i -> "{\"name\": \"" + i + "\", \"score\": " + i + "}");
        return """
                {"name": "Ten", "sections": [{"blocks": [%s]}],
                 "scores": [{"name": "total", "label": "total", "display": true, "function": "%s", "result": [
                   {"condition": "{{score}} < 15", "value": "{{score}} (Low)"}, {"value": "{{score}} (High)"}]}]}
                """.formatted(
                each(
                        QUESTIONS,
                        ", ",
                        i -> "{\"type\": \"singleChoice\", \"name\": \"q" + i + "\", \"answers\": [" + answers + "]}"),
                each(QUESTIONS, " + ", i -> "score.q" + i));
    }

    /** The answers of a submission are the digits of its number in base 4. */
    private static int answer(int submission, int question) {
        return (submission >> (2 * question)) % CHOICES;
    }

    static int total(int submission) {
        return IntStream.range(0, QUESTIONS)
                .map(question -> answer(submission, question))
                .sum();
    }

    static String header() {
        return "subject," + each(QUESTIONS, ",", i -> "q" + i);
    }

    static String row(int submission) {
        return "S" + submission + "," + each(QUESTIONS, ",", i -> String.valueOf(answer(submission, i)));
    }

    /** One a day. */
    static String line(int submission) {
        return "{\"datetime\": \"" + LocalDate.ofEpochDay(18_000L + submission) + "T20:00:00Z\", \"answers\": {"
                + each(QUESTIONS, ", ", i -> "\"q" + i + "\": \"" + answer(submission, i) + "\"") + "}}";
    }
}
