package org.rubric.toolkit.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SignalParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Reads the paths in an expression with the language's own parser, which also expands the defines that come before them. */
final class PathReader {
    private static final Pattern DEFINE = Pattern.compile("(?iU)#define\\h*(\\w+)\\h*(\\V*)");

    private final EditedExpression expression;
    private final FormulaParser.Defines defines = new FormulaParser.Defines();
    private final Map<String, Declared> declared = new LinkedHashMap<>();

    private record Declared(Span name, String target) {}

    PathReader(EditedExpression expression, int offset) {
        this.expression = expression;
        expression.earlier().forEach(this::declare);
        String text = expression.source().text();
        int line = text.lastIndexOf('\n', offset - 1) + 1;
        // A define cannot use itself, but a formula may follow one on its line.
        boolean defining =
                DEFINE.matcher(text.substring(line, offset)).find() && !endsDefine(text.substring(line, offset));
        declare(expression.source().slice(0, defining ? line : offset));
    }

    private static boolean endsDefine(String line) {
        Diagnostics problems = new Diagnostics();
        FormulaParser.parse(SourceText.of("", line), problems);
        return !problems.hasErrors();
    }

    private void declare(SourceText source) {
        if (expression.grammar() != EditedExpression.Grammar.SIGNAL) {
            FormulaParser.parseInRule(source, new Diagnostics(), defines);
            DEFINE.matcher(source.text())
                    .results()
                    .filter(found -> !OpenDelimiters.of(source.text(), found.start(), false)
                            .inComment())
                    .forEach(found -> declared.put(
                            found.group(1),
                            new Declared(
                                    source.span(found.start(1), found.end(1)),
                                    found.group(2).strip())));
        }
    }

    List<Word> defines() {
        return declared.entrySet().stream()
                .map(define -> define(define.getKey(), define.getValue()))
                .toList();
    }

    private Word define(String name, Declared define) {
        Expr.Reference path = read(name);
        Word target = path == null ? null : find(path);
        return new Word(
                name,
                Word.Category.VARIABLE,
                define.target() + (target == null ? "" : ": " + target.detail()),
                target == null ? "" : target.help(),
                define.name());
    }

    private @Nullable Word find(Expr.Reference path) {
        String name = PathSteps.spelling(path, path.segments().size() - 1);
        return choicesFor(path).stream()
                .filter(word -> word.text().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Parses a text as a path. If the text is a division, returns the path after the last slash. */
    Expr.@Nullable Reference read(String text) {
        SourceText source = SourceText.of("", text);
        Diagnostics problems = new Diagnostics();
        Expr parsed = expression.grammar() == EditedExpression.Grammar.SIGNAL
                ? SignalParser.parse(source, problems)
                : FormulaParser.parseInRule(source, problems, defines);
        Expr last = parsed instanceof Expr.Chain chain
                ? chain.operands().get(chain.operands().size() - 1)
                : parsed;
        return last instanceof Expr.Reference path && !problems.hasErrors() ? path : null;
    }

    /** What could stand in the place of a path's last step. */
    List<Word> choicesFor(Expr.Reference path) {
        int last = path.segments().size() - 1;
        Vocabulary vocabulary = expression.vocabulary();
        if (last == 0) {
            return vocabulary.starts();
        }
        Expr.Reference before = new Expr.Reference(path.sigil(), path.segments().subList(0, last), path.span());
        return path.segments().get(last).linked() ? vocabulary.links(before) : vocabulary.after(before);
    }
}
