package org.rubric.launcher.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Json;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.eval.Answer;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.eval.Formula;
import org.rubric.toolkit.eval.Settings;

/** Answers each line of standard input with one line, at once, so that another program can drive Rubric. */
final class EvalServer {
    static final String SOURCE_NAME = "expression";

    private static final List<String> KEYS = List.of("expression", "dialect", "data", "blanks", "now", "timezone");
    private static final int MOST_KEPT = 1_000;

    private final Evaluator evaluator;
    private final ExpressionDialect defaultDialect;
    private final Settings defaults;
    private final Map<Object, @Nullable Object> sharedData;

    /** A caller tends to send the same few expressions with other data. */
    private final Map<Question, Formula> formulas = new HashMap<>();

    private record Question(ExpressionDialect dialect, String expression, Settings settings) {}

    EvalServer(
            Evaluator evaluator,
            ExpressionDialect defaultDialect,
            Settings defaults,
            Map<Object, @Nullable Object> sharedData) {
        this.defaultDialect = defaultDialect;
        this.evaluator = evaluator;
        this.defaults = defaults;
        this.sharedData = sharedData;
    }

    void serve(Console console) {
        // Each line is decoded alone, so that bytes which are not UTF-8 spoil only their own.
        BufferedReader bytes = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.ISO_8859_1));
        try {
            for (String line = bytes.readLine(); line != null; line = bytes.readLine()) {
                console.print(Json.write(reply(line)));
                console.flush();
            }
        } catch (IOException e) {
            throw new UnreadableFileException("standard input cannot be read: " + e.getMessage());
        }
    }

    private Map<String, Object> reply(String bytes) {
        try {
            if (!(Json.parse(decode(bytes)) instanceof Map<?, ?> request)) {
                throw new InvalidValueException("a request must be a JSON object, in { }");
            }
            Map<?, ?> data = data(request);
            Question question = question(request);
            question.dialect().requireClear(data);
            Formula formula = formula(question);
            return reply(formula.evaluate(data), formula.warnings());
        } catch (InvalidValueException e) {
            return error("syntax", "bad-request", e.getMessage(), Map.of());
        }
    }

    private static String decode(String bytes) {
        try {
            String line = UTF_8.newDecoder()
                    .decode(StandardCharsets.ISO_8859_1.encode(bytes))
                    .toString();
            return line.startsWith("\uFEFF") ? line.substring(1) : line;
        } catch (CharacterCodingException e) {
            throw new InvalidValueException("this line is not UTF-8");
        }
    }

    private Question question(Map<?, ?> request) {
        for (Object key : request.keySet()) {
            if (!KEYS.contains(key.toString())) {
                throw new InvalidValueException(Suggestions.withHint(
                        "a request has no key " + InvalidValueException.quote(key.toString()), key.toString(), KEYS));
            }
        }
        String dialect = text(request, "dialect");

        String expression = text(request, "expression");
        if (expression == null) {
            throw new InvalidValueException("a request needs an \"expression\"");
        }
        return new Question(
                dialect == null ? defaultDialect : ExpressionDialect.parse(dialect),
                expression,
                new Settings(text(request, "now"), text(request, "timezone"), text(request, "blanks")).over(defaults));
    }

    private static @Nullable String text(Map<?, ?> request, String key) {
        Object value = request.get(key);
        if (value != null && !(value instanceof String)) {
            throw new InvalidValueException("\"" + key + "\" must be text, in quotes");
        }
        return (String) value;
    }

    private Map<?, ?> data(Map<?, ?> request) {
        Map<Object, @Nullable Object> data = new LinkedHashMap<>(sharedData);
        Object given = request.get("data");
        if (given instanceof Map<?, ?> members) {
            data.putAll(members);
        } else if (given != null) {
            throw new InvalidValueException("\"data\" must be a JSON object, in { }");
        }
        return data;
    }

    private Formula formula(Question question) {
        if (formulas.size() >= MOST_KEPT) {
            formulas.clear();
        }
        return formulas.computeIfAbsent(
                question, key -> evaluator.formula(key.dialect(), SOURCE_NAME, key.expression(), key.settings()));
    }

    private static Map<String, Object> reply(Answer answer, List<Formula.Warning> warnings) {
        if (answer instanceof Answer.Failure failure) {
            return error(failure.kind(), failure.code(), failure.message(), failure.position());
        }
        Answer.Result result = (Answer.Result) answer;
        Map<String, Object> reply = new LinkedHashMap<>();
        reply.put("type", result.type());
        reply.put("value", result.value());
        if (!warnings.isEmpty()) {
            reply.put(
                    "warnings", warnings.stream().map(Formula.Warning::message).toList());
        }
        return reply;
    }

    private static Map<String, Object> error(String kind, String code, String message, Map<String, Object> position) {
        Map<String, Object> error = new LinkedHashMap<>();
        error.put("kind", kind);
        error.put("code", code);
        error.put("message", message);
        error.putAll(position);
        return Map.of("error", error);
    }
}
