package org.rubric.interop;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;
import org.rubric.Options;
import org.rubric.RubricContext;
import org.rubric.RubricLanguage;
import org.rubric.Settings;
import org.rubric.build.HostReads;
import org.rubric.build.NodeBuilder;
import org.rubric.build.SignalBuilder;
import org.rubric.check.Builtin;
import org.rubric.check.CheckedScript;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalChecker;
import org.rubric.check.signal.SignalDialect;
import org.rubric.model.value.BlankMode;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.FormulaRootNode;
import org.rubric.nodes.Sources;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SignalParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * One expression with no design, built and ready for any context.
 *
 * @param parameters the names of its arguments, or none if it takes one object with its data
 */
public record FormulaProgram(
        RootCallTarget target,
        BatchRootNode batch,
        List<String> parameters,
        boolean readsClock,
        List<Diagnostic> warnings) {
    /**
     * The program of a source: it gives the expression's value, or the expression as a function if an option says so.
     *
     * @param signal null for a formula
     */
    public static Function<RubricContext, Object> parse(
            RubricLanguage language,
            TruffleLanguage.ParsingRequest request,
            Settings settings,
            @Nullable SignalDialect signal) {
        Source source = request.getSource();
        SourceText text = SourceText.of(source.getName(), source.getCharacters().toString());
        Diagnostics diagnostics = Diagnostics.withoutLint();
        Expr expression =
                signal == null ? FormulaParser.parse(text, diagnostics) : SignalParser.parse(text, diagnostics);
        InvalidSourceException.throwIfErrors("syntax", source, diagnostics);
        Term term = signal == null
                ? FormulaChecker.check(expression, diagnostics)
                : SignalChecker.check(expression, signal, diagnostics);
        InvalidSourceException.throwIfErrors("check", source, diagnostics);

        BlankMode blanks = settings.in(RubricContext.get(null)).mode();
        RootNode root = root(
                language,
                new CheckedScript(source.getName(), term, signal != null),
                text.whole(),
                Sources.ofScript(source),
                blanks);
        OptionValues options = request.getOptionValues();
        List<String> parameters = Pattern.compile(",")
                .splitAsStream(options.get(Options.PARAMETERS))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        FormulaProgram program = new FormulaProgram(
                root.getCallTarget(),
                new BatchRootNode(language, root.getCallTarget()),
                parameters,
                readsClock(term),
                diagnostics.list());
        if (options.get(Options.FUNCTION) || !parameters.isEmpty()) {
            return context -> new FormulaFunction(program, context, settings.in(context));
        }
        return context -> new FormulaFunction(program, context, settings.in(context)).onBindings();
    }

    /** The function for an expression that is already checked. */
    public static Object load(RubricLanguage language, RubricContext context, CheckedScript script, Settings settings) {
        Settings own = settings.in(context);
        RootCallTarget target = root(
                        language, script, script.term().span(), Sources.ofDesign(RubricLanguage.ID), own.mode())
                .getCallTarget();
        return new FormulaFunction(
                new FormulaProgram(
                        target, new BatchRootNode(language, target), List.of(), readsClock(script.term()), List.of()),
                context,
                own);
    }

    private static RootNode root(
            RubricLanguage language, CheckedScript script, Span span, Sources sources, BlankMode blanks) {
        Term term = script.term();
        HostReads reads = new HostReads(term);
        ExpressionNode body =
                script.isSignal() ? new SignalBuilder(reads).result(term) : new NodeBuilder(reads, blanks).result(term);
        return new FormulaRootNode(language, reads.frame(), script.name(), span, sources, body)
                .withMetadata(new ScriptMetadata(script.name(), term, blanks));
    }

    private static boolean readsClock(Term term) {
        List<Term> parts = new ArrayList<>();
        term.visit(parts::add);
        return parts.stream()
                .anyMatch(part -> part instanceof Term.Call call
                        && (call.function() == Builtin.NOW || call.function() == Builtin.TODAY));
    }
}
