package org.rubric.launcher.repl;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.console.Console;
import org.rubric.model.study.Notation;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SignalParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.FunctionWords;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.eval.Answer;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.eval.Formula;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.Assignment;
import org.rubric.toolkit.report.ValueReport;
import org.rubric.toolkit.text.Display;

/** The state of the prompt, and what each entry does to it. An entry with an error is reported and changes nothing. */
public final class Session implements AutoCloseable {
    private static final String SOURCE_NAME = "entry";
    private static final Pattern FILE_NAME = Pattern.compile("\"([^\"]*)\"|\\S+");

    /** What newcomers type without the colon, also as they would in Python or R. */
    private static final Pattern WITHOUT_COLON = Pattern.compile("(?i)(help(?: +\\w+)?|quit|exit)(?:\\(\\))?");

    private final Console console;
    private final Settings settings;
    private final Notation notation;
    private final Evaluator evaluator = Evaluator.forFormulas(false);
    private final Values values = new Values();
    private ExpressionDialect dialect;
    private @Nullable OpenStudy study;
    private boolean failed;
    private boolean ended;

    public Session(Console console, ExpressionDialect dialect, Settings settings, Notation notation) {
        this.console = console;
        this.dialect = dialect;
        this.settings = settings;
        this.notation = notation;
    }

    /** Takes the study's file, and then its data. */
    public void load(List<Path> files) {
        OpenStudy loaded = OpenStudy.load(files.get(0), files.subList(1, files.size()), notation, settings, console);
        unload();
        if (settings.timezone() != null) {
            console.note("a study has its own time zone, so --timezone does not apply to it");
        }
        study = loaded;
        dialect = ExpressionDialect.FORMULA;
        console.tell(Display.line(loaded.title()));
    }

    /** Whether any entry has been refused, or could not be evaluated. */
    public boolean hasFailed() {
        return failed;
    }

    boolean hasEnded() {
        return ended;
    }

    String prompt() {
        OpenStudy open = studyInUse();
        return Display.line(open == null ? dialect.name().toLowerCase(Locale.ROOT) : open.place()) + "> ";
    }

    /** Whether an entry only lacks its end, which more lines could give. An empty line always ends an entry. */
    boolean isUnfinished(String entry) {
        if (asDirective(entry) != null
                || entry.substring(entry.lastIndexOf('\n') + 1).isBlank()) {
            return false;
        }
        SourceText text = SourceText.of(SOURCE_NAME, entry);
        Diagnostics diagnostics = new Diagnostics();
        if (dialect != ExpressionDialect.FORMULA) {
            SignalParser.parse(text, diagnostics);
        } else if (study == null) {
            FormulaParser.parse(text, diagnostics);
        } else {
            FormulaParser.parseInRule(text, diagnostics, new FormulaParser.Defines());
        }
        return diagnostics.hasErrors()
                && diagnostics.list().stream()
                        .filter(Diagnostic::isError)
                        .allMatch(error -> error.code().equals(Diagnostic.UNFINISHED));
    }

    void enter(String entry) {
        try {
            String directive = asDirective(entry);
            if (directive != null) {
                obey(directive);
            } else if (!entry.isBlank()) {
                evaluate(entry.stripTrailing());
            }
        } catch (InvalidValueException | UnreadableFileException e) {
            fail("error: " + e.getMessage());
        } catch (InvalidPathException e) {
            fail("error: " + InvalidValueException.quote(e.getInput()) + " cannot be the name of a file");
        }
        console.flush();
    }

    /** The entry with its colon, or null if it is an expression. A name that the user has set, such as {@code exit}, is one. */
    private @Nullable String asDirective(String entry) {
        String text = entry.strip();
        Matcher plain = WITHOUT_COLON.matcher(text);
        if (plain.matches() && !values.names().contains(text)) {
            return Directive.SIGN + plain.group(1);
        }
        return text.startsWith(Directive.SIGN) ? text : null;
    }

    private void obey(String entry) {
        String[] parts = entry.split("\\s+", 2);
        String given = parts.length == 1 ? "" : parts[1];
        Directive directive = Directive.find(parts[0]);
        if (directive == null) {
            throw new InvalidValueException("there is no " + parts[0] + "; "
                    + requireNonNullElse(Suggestions.hint(parts[0], Directive.words()), "see :help"));
        } else if (!directive.accepts(given)) {
            throw new InvalidValueException("write " + directive.usage());
        }
        switch (directive) {
            case SET -> set(given);
            case UNSET -> names().unset(given);
            case DIALECT -> dialect = ExpressionDialect.parse(given);
            case LOAD ->
                load(FILE_NAME
                        .matcher(given)
                        .results()
                        .map(name -> Path.of(requireNonNullElse(name.group(1), name.group())))
                        .toList());
            case SUBJECT -> subject(given);
            case AT -> requireStudy().goTo(given);
            case FORMS -> print(requireStudy().forms());
            case UNLOAD -> unload();
            case HELP -> help(given);
            case QUIT -> ended = true;
        }
    }

    private Values names() {
        if (studyInUse() != null) {
            throw new InvalidValueException(
                    "a study has paths, not names; type a path to see it, or :set PATH= to make it blank");
        }
        return values;
    }

    private void set(String given) {
        if (given.isEmpty()) {
            print(names().lines());
            return;
        }
        Assignment assignment = Assignment.parse(given.replaceFirst("^([^=]*=)\\s+", "$1"));
        OpenStudy open = studyInUse();
        if (open == null) {
            values.set(assignment, dialect);
        } else {
            open.set(assignment);
        }
    }

    private void subject(String given) {
        if (given.isEmpty()) {
            print(requireStudy().subjects());
        } else {
            requireStudy().choose(given);
        }
    }

    private void help(String name) {
        if (name.isEmpty()) {
            print(Stream.of(Directive.values())
                    .map(each -> String.format(Locale.ROOT, "%-22s %s", each.usage(), each.help()))
                    .toList());
            return;
        }
        Word function = FunctionWords.find(expression(name).grammar(), name);
        if (function == null) {
            List<String> known = FunctionWords.current(expression(name).grammar()).stream()
                    .map(Word::text)
                    .toList();
            throw new InvalidValueException(Suggestions.withHint("there is no function " + name, name, known));
        }
        print(List.of(function.detail(), function.help()));
    }

    private void evaluate(String entry) {
        OpenStudy open = studyInUse();
        if (open != null) {
            tryOn(open, entry);
            return;
        }
        Map<Object, @Nullable Object> data = values.in(dialect);
        dialect.requireClear(data);
        Formula formula = evaluator.formula(dialect, SOURCE_NAME, entry, settings);
        formula.warnings().forEach(warning -> console.tell(warning.text().stripTrailing()));
        Answer answer = formula.evaluate(data);
        if (answer instanceof Answer.Failure failure) {
            fail(failure.text());
        } else {
            console.print(Display.lines(ValueReport.display(((Answer.Result) answer).value())));
        }
    }

    private void tryOn(OpenStudy open, String entry) {
        BlankMode blanks = settings.blanks() == null ? BlankMode.AS_NULL : BlankMode.parse(settings.blanks());
        CasebookExpression typed = open.prepare(SourceText.of(SOURCE_NAME, entry), blanks);
        typed.problems().forEach(problem -> console.tell(problem.render().stripTrailing()));
        if (!typed.canRun()) {
            failed = true;
            return;
        }
        List<CasebookExpression.Result> results = open.run(typed);
        if (results.isEmpty()) {
            console.tell("note: this runs once for each instance of a part that repeats, and the subject has none");
        }
        for (CasebookExpression.Result result : results) {
            String place = result.place().isEmpty() ? "" : result.place() + ": ";
            if (result.error() != null) {
                fail("error: " + place + result.error());
            } else {
                console.print(Display.lines(place + ValueReport.display(result.value())));
            }
        }
    }

    /** The entry as an expression of the present dialect, for completion. */
    EditedExpression expression(String entry) {
        OpenStudy open = studyInUse();
        return new EditedExpression(
                SourceText.of(SOURCE_NAME, entry),
                dialect == ExpressionDialect.FORMULA
                        ? EditedExpression.Grammar.FORMULA
                        : EditedExpression.Grammar.SIGNAL,
                open == null ? values.vocabulary(dialect) : open.vocabulary());
    }

    /** The words that can follow a directive; empty if they cannot be listed. */
    List<String> choices(Directive directive) {
        return switch (directive) {
            case UNSET -> values.names();
            case DIALECT ->
                Stream.of(ExpressionDialect.values())
                        .map(each -> each.name().toLowerCase(Locale.ROOT))
                        .toList();
            case SUBJECT -> study == null ? List.of() : study.subjects();
            case AT -> study == null ? List.of() : study.forms();
            case HELP ->
                FunctionWords.current(expression("").grammar()).stream()
                        .map(Word::text)
                        .toList();
            case SET, LOAD, FORMS, UNLOAD, QUIT -> List.of();
        };
    }

    /** Signals and conditions are about events, even while a study is loaded. */
    private @Nullable OpenStudy studyInUse() {
        return dialect == ExpressionDialect.FORMULA ? study : null;
    }

    private OpenStudy requireStudy() {
        if (study == null) {
            throw new InvalidValueException("no study is loaded; write " + Directive.LOAD.usage());
        }
        return study;
    }

    private void unload() {
        if (study != null) {
            study.close();
            study = null;
        }
    }

    private void print(List<String> lines) {
        lines.forEach(line -> console.print(Display.line(line)));
    }

    private void fail(String text) {
        failed = true;
        console.flush();
        console.tell(text.stripTrailing());
    }

    @Override
    public void close() {
        unload();
        evaluator.close();
    }
}
