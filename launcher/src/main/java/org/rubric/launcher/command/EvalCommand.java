package org.rubric.launcher.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.InputLines;
import org.rubric.launcher.repl.Keyboard;
import org.rubric.toolkit.eval.Answer;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.eval.Formula;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.report.ValueReport;
import org.rubric.toolkit.run.ExplanationText;
import org.rubric.toolkit.text.Display;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rubric eval}. */
@Command(name = "eval", description = "Works out one formula, signal or condition.")
final class EvalCommand implements Subcommand {
    /** Unknown options reach this command as words, so that an expression can start with a minus. */
    private static final Pattern OPTION = Pattern.compile("(?s)--[a-z][-a-z]*(=.*)?");

    private final Invocation invocation;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Parameters(
            paramLabel = "EXPRESSION",
            description = "The expression, in quotes. Without it, each line of standard input is one.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Sets a name to a value, as in weight=81.5. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--data", paramLabel = "FILE", description = "A JSON file of names and their values.")
    private @Nullable Path dataFile;

    @Option(
            names = "--jsonl",
            description =
                    "For other programs: reads a JSON request from each line of standard input, and answers it with one line.")
    private boolean jsonl;

    @Option(names = "--dialect", paramLabel = "DIALECT", description = "formula (default), signal or condition.")
    private String dialect = "formula";

    @Option(names = "--explain", description = "Draws the expression with the value of each part.")
    private boolean explain;

    @Mixin
    private EngineOptions engine;

    EvalCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Moves an expression such as {@code -height} behind {@code --}, so that it is not read as the option {@code -h}. */
    static List<String> shield(List<String> arguments) {
        List<String> expressions = arguments.stream()
                .filter(argument -> argument.matches("(?s)-[hV].+"))
                .toList();
        if (expressions.isEmpty() || !arguments.get(0).equals("eval") || arguments.contains("--")) {
            return arguments;
        }
        List<String> shielded = new ArrayList<>(arguments);
        shielded.removeAll(expressions);
        shielded.add("--");
        shielded.addAll(expressions);
        return shielded;
    }

    @Override
    public int execute() {
        checkWords();
        ExpressionDialect chosen = ExpressionDialect.parse(dialect);
        Settings settings = engine.settings();
        return engine.execute(invocation, () -> {
            Map<Object, @Nullable Object> data = EvalData.read(dataFile, assignments, chosen);
            chosen.requireClear(data);
            try (Evaluator evaluator = Evaluator.forFormulas(false)) {
                if (jsonl) {
                    new EvalServer(evaluator, chosen, settings, data).serve(invocation.console());
                    return ExitStatus.DONE;
                }
                ToIntFunction<String> answer = expression ->
                        print(evaluator, evaluator.formula(chosen, EvalServer.SOURCE_NAME, expression, settings), data);
                return words.isEmpty() ? answerEachLine(answer) : answer.applyAsInt(words.get(0));
            }
        });
    }

    /** Skips empty lines, goes on after an error, and returns the worst status. */
    private int answerEachLine(ToIntFunction<String> answer) {
        Console console = invocation.console();
        try (Keyboard keyboard = console.in().equals(System.in) ? Keyboard.open() : null) {
            if (keyboard != null) {
                console.tell("Type an expression on each line. Ctrl-D ends.");
            }
        }
        InputLines lines = new InputLines(console.in());
        int status = ExitStatus.DONE;
        boolean answered = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank()) {
                status = Math.max(status, answer.applyAsInt(line));
                answered = true;
                console.flush();
            }
        }
        if (!answered) {
            throw noSingleExpression();
        }
        return status;
    }

    private CommandLine.ParameterException noSingleExpression() {
        return new CommandLine.ParameterException(
                spec.commandLine(), "give one expression, in quotes, as in: rubric eval '1 + 2'");
    }

    private void checkWords() {
        List<String> unknown = words.stream().filter(OPTION.asMatchPredicate()).toList();
        if (!unknown.isEmpty() && !invocation.arguments().contains("--")) {
            throw new CommandLine.UnmatchedArgumentException(spec.commandLine(), unknown);
        } else if (jsonl && !words.isEmpty()) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "--jsonl reads its expressions from standard input, and takes none here");
        } else if (jsonl && explain) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(), "--explain is for one expression, and cannot go with --jsonl");
        } else if (words.size() > 1) {
            throw noSingleExpression();
        }
    }

    private int print(Evaluator evaluator, Formula formula, Map<?, ?> data) {
        Console console = invocation.console();
        formula.warnings().forEach(warning -> console.tell(warning.text()));
        Answer answer = explain ? explain(evaluator, formula, data) : formula.evaluate(data);
        if (answer instanceof Answer.Failure failure) {
            console.tell(failure.text().stripTrailing());
            return failure.isInFormula() ? ExitStatus.UNUSABLE : ExitStatus.FAILED;
        }
        if (!explain) {
            console.print(Display.lines(ValueReport.display(((Answer.Result) answer).value())));
        }
        return ExitStatus.DONE;
    }

    private Answer explain(Evaluator evaluator, Formula formula, Map<?, ?> data) {
        List<Answer> answers = new ArrayList<>();
        evaluator
                .explainer()
                .explain(EvalServer.SOURCE_NAME, false, () -> answers.add(formula.evaluate(data)))
                .forEach(explanation -> ExplanationText.steps(explanation).forEach(invocation.console()::print));
        invocation.console().flush();
        return answers.get(0);
    }
}
