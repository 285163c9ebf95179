package org.rubric.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses a formula by precedence climbing, and writes its defines out where they are used. */
public final class FormulaParser {
    private static final Map<String, String> WORD_OPERATORS =
            Map.of("and", "write && or And(a, b)", "or", "write || or Or(a, b)");

    private final SourceText source;
    private final Diagnostics diagnostics;
    private final boolean links;
    private final int errorLimit;
    private final Tokens tokens;
    private final PathParser paths;
    private final Defines defines;

    /** The chains of {@code &&} that neither parentheses nor a define set apart. */
    private final Set<Expr> bare = Collections.newSetFromMap(new IdentityHashMap<>());

    private int depth;
    private int deepest;
    private int openExpressions;
    private long expandedTokens;

    private record Define(Expr target, int depth, long tokens) {}

    /** Ends the parse: past a limit, further errors would not help. */
    private static final class LimitReached extends RuntimeException {}

    private FormulaParser(SourceText source, Diagnostics diagnostics, boolean links, Defines defines) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.links = links;
        this.defines = defines;
        this.errorLimit = diagnostics.errorCount() + Limits.SYNTAX_ERRORS;
        this.tokens = new Tokens(Lexer.tokens(source, diagnostics, links), diagnostics);
        this.paths = new PathParser(tokens, diagnostics, links);
    }

    /** The defines of one formula, which the other expressions of its rule may use too. */
    public static final class Defines {
        private final Map<String, Define> byName = new HashMap<>();
        private final Map<String, Unused> unused = new HashMap<>();

        private record Unused(Span name, Span whole) {}

        private @Nullable Define use(String name) {
            unused.remove(name);
            return byName.get(name);
        }

        /** Whether a name is defined. */
        public boolean has(String name) {
            return byName.containsKey(name);
        }

        /** To be called once every expression that may use them is parsed. */
        public void warnOfUnused(Diagnostics diagnostics) {
            if (diagnostics.lints()) {
                unused.forEach((name, define) -> diagnostics.warning(
                        "unused-define",
                        define.name,
                        name + " is defined, but never used",
                        "use it, or remove its #define",
                        new Fix("Remove the #define", define.whole, "")));
            }
        }
    }

    /** Parses a formula with no design, in which a slash always divides. */
    public static Expr parse(SourceText source, Diagnostics diagnostics) {
        int errors = diagnostics.errorCount();
        Defines defines = new Defines();
        Expr expression = parse(source, diagnostics, false, defines);
        if (diagnostics.errorCount() == errors) {
            defines.warnOfUnused(diagnostics);
        }
        return expression;
    }

    /** Parses an expression of an EDC rule, in which a slash after a form leads to a linked form. */
    public static Expr parseInRule(SourceText source, Diagnostics diagnostics, Defines defines) {
        return parse(source, diagnostics, true, defines);
    }

    private static Expr parse(SourceText source, Diagnostics diagnostics, boolean links, Defines defines) {
        if (!Limits.admits(source, diagnostics)) {
            return new Expr.Invalid(source.whole());
        }
        try {
            return new FormulaParser(source, diagnostics, links, defines).formula();
        } catch (LimitReached e) {
            return new Expr.Invalid(source.whole());
        }
    }

    private Expr formula() {
        Map<String, String> defined = new HashMap<>();
        while (tokens.accept(Token.Type.DEFINE)) {
            define(defined);
        }
        expandedTokens = 0;
        Expr body = expression(0);
        while (!tokens.at(Token.Type.END)) {
            if (tokens.at(Token.Type.CLOSE)) {
                diagnostics.error("syntax", tokens.peek().span(), "this ) closes nothing", "remove it, or add its (");
            }
            skipUnexpected("an operator");
        }
        List<Expr> level = List.of(body);
        for (int height = 1; !level.isEmpty(); height++) {
            requireTreeDepth(height, level.get(0).span());
            level = level.stream().flatMap(each -> each.operands().stream()).toList();
        }
        return body;
    }

    /** {@code defined} has the text of each define that this source has given so far. */
    private void define(Map<String, String> defined) {
        Span keyword = tokens.previous().span();
        tokens.withinLine(true);
        if (PathParser.isPlainName(tokens.peek())) {
            Token name = tokens.next();

            int start = tokens.position();
            deepest = 0;
            expandedTokens = 0;
            Expr target = expression(0);
            if (target instanceof Expr.TextLiteral quoted) {
                target = unquote(quoted);
            }
            bare.remove(target);
            String earlier = defined.put(name.text(), target.span().text());
            if (earlier != null && !earlier.equals(target.span().text())) {
                diagnostics.warning(
                        "duplicate-define", name.span(), name.text() + " is defined twice", "the later one counts");
            }
            defines.byName.put(
                    name.text(), new Define(target, deepest + 1, expandedTokens + tokens.position() - start));
            defines.unused.put(
                    name.text(),
                    new Defines.Unused(name.span(), keyword.to(tokens.previous().span())));
        } else {
            tokens.expected("a name", "write #define name path");
            while (!tokens.at(Token.Type.END)) {
                tokens.next();
            }
        }
        tokens.withinLine(false);
    }

    /** A define's quoted target is the path that it spells, if it spells one. */
    private Expr unquote(Expr.TextLiteral quoted) {
        int start = quoted.span().start() + 1;
        if (!quoted.span().source().equals(source)) {
            return quoted;
        }
        Diagnostics trial = new Diagnostics();
        FormulaParser inner =
                new FormulaParser(source.slice(start, start + quoted.text().length()), trial, links, defines);
        if (!inner.tokens.at(Token.Type.NAME)) {
            return quoted;
        }
        Token name = inner.tokens.next();
        Define known = defines.use(name.text());
        Expr.Reference prefix =
                known != null && known.target() instanceof Expr.Reference path ? path : PathParser.start(name);
        Expr path = inner.paths.extend(prefix, name.span());
        if (trial.hasErrors() || !inner.tokens.at(Token.Type.END)) {
            return quoted;
        }
        if (known != null) {
            expand(known, quoted.span());
        }
        expandedTokens += inner.tokens.position();
        return path;
    }

    /** Parses operands joined by operators that bind tighter than {@code floor}. */
    private Expr expression(int floor) {
        Span start = tokens.peek().span();
        requireTreeDepth(++openExpressions, start);
        Expr left = operand();
        for (int level = precedence(); level > floor; level = precedence()) {
            List<Expr> operands = new ArrayList<>(List.of(left));
            List<Operator> operators = new ArrayList<>();
            while (precedence() == level) {
                operators.add(requireNonNull(tokens.next().operator()));
                operands.add(expression(level));
            }
            left = new Expr.Chain(
                    operands, operators, start.to(tokens.previous().span()));
            if (operators.get(0) == Operator.AND) {
                bare.add(left);
            } else if (operators.get(0) == Operator.OR && !MixedOperators.areAlternatives(operands)) {
                operands.stream()
                        .filter(bare::contains)
                        .forEach(joined -> MixedOperators.warn(joined.span(), diagnostics));
            }
        }
        openExpressions--;
        return left;
    }

    private int precedence() {
        Operator operator = tokens.peek().operator();
        return operator == null ? 0 : operator.precedence();
    }

    private Expr operand() {
        stopAtErrorLimit();
        Token token = tokens.peek();
        return switch (token.type()) {
            case NUMBER -> new Expr.NumberLiteral(tokens.next().text(), token.span());
            case TEXT -> new Expr.TextLiteral(tokens.next().text(), token.span());
            case DATE -> new Expr.DateLiteral(tokens.next().text(), token.span());
            case INVALID -> new Expr.Invalid(tokens.next().span());
            case NAME -> name(tokens.next());
            case OPEN -> parenthesized(token);
            case BANG -> {
                diagnostics.error("wrong-operator", token.span(), "formulas have no operator !", "write Not(...)");
                yield new Expr.Invalid(signed().span());
            }
            default -> {
                if (token.operator() == Operator.SUBTRACT) {
                    yield signed();
                }
                tokens.expected("a value", null);
                yield new Expr.Invalid(token.span());
            }
        };
    }

    private Expr signed() {
        Span sign = tokens.next().span();
        reach(++depth, sign);
        Expr operand = operand();
        depth--;
        return new Expr.Negation(operand, sign.to(tokens.previous().span()));
    }

    private Expr parenthesized(Token open) {
        List<Expr> inside = list(false);
        inside.forEach(bare::remove);
        return inside.size() == 1 ? inside.get(0) : new Expr.Invalid(open.span());
    }

    private Expr name(Token name) {
        if (tokens.at(Token.Type.OPEN) && PathParser.isPlainName(name)) {
            List<Expr> arguments = list(true);
            return new Expr.Call(
                    name.text(),
                    name.span(),
                    arguments,
                    name.span().to(tokens.previous().span()));
        }
        Define define = defines.use(name.text());
        if (define != null) {
            expand(define, name.span());
            return define.target() instanceof Expr.Reference prefix
                    ? paths.extend(prefix, name.span())
                    : define.target();
        }
        String word = name.text().toLowerCase(Locale.ROOT);
        if (word.equals("true") || word.equals("false")) {
            return new Expr.BooleanLiteral(word.equals("true"), name.span());
        }
        return paths.extend(PathParser.start(name), name.span());
    }

    private void expand(Define define, Span use) {
        reach(depth + define.depth(), use);
        expandedTokens += define.tokens();
        if (expandedTokens > Limits.EXPANDED_TOKENS) {
            diagnostics.error(
                    "too-long",
                    use,
                    "with its defines written out, this formula is longer than the limit of "
                            + Limits.show(Limits.EXPANDED_TOKENS) + " words and signs");
            throw new LimitReached();
        }
    }

    /** Parses from an opening parenthesis to its closing one. */
    private List<Expr> list(boolean arguments) {
        Span open = tokens.next().span();
        reach(++depth, open);
        boolean withinLine = tokens.withinLine(false);
        List<Expr> items = new ArrayList<>();
        if (!arguments || !tokens.at(Token.Type.CLOSE)) {
            items.add(expression(0));
        }
        while (!tokens.accept(Token.Type.CLOSE)) {
            if (tokens.at(Token.Type.END)) {
                diagnostics.error(Diagnostic.UNFINISHED, open, "this ( is never closed", "add a )");
                break;
            } else if (arguments && tokens.accept(Token.Type.COMMA)) {
                items.add(expression(0));
            } else {
                skipUnexpected(arguments ? "an operator, a comma or )" : "an operator or )");
            }
        }
        tokens.withinLine(withinLine);
        depth--;
        return items;
    }

    /** Reports the next token, then parses on from it so that later mistakes are found too. */
    private void skipUnexpected(String wanted) {
        stopAtErrorLimit();
        Token found = tokens.peek();
        if (found.is(Token.Type.DEFINE)) {
            diagnostics.error(
                    "syntax", tokens.next().span(), "a #define must come before the formula", "move it to the top");
            tokens.accept(Token.Type.NAME);
        } else {
            String hint =
                    found.is(Token.Type.NAME) ? WORD_OPERATORS.get(found.text().toLowerCase(Locale.ROOT)) : null;
            if (!found.is(Token.Type.CLOSE)) {
                tokens.expected(wanted, hint);
            }
            if (hint != null || !atOperand() || found.is(Token.Type.INVALID)) {
                tokens.next();
            }
        }
        while (precedence() > 0) {
            tokens.next();
        }
        if (atOperand()) {
            expression(0);
        }
    }

    private boolean atOperand() {
        return switch (tokens.peek().type()) {
            case NUMBER, TEXT, DATE, NAME, OPEN, BANG, INVALID -> true;
            default -> false;
        };
    }

    private void stopAtErrorLimit() {
        if (diagnostics.errorCount() >= errorLimit) {
            throw new LimitReached();
        }
    }

    private void requireTreeDepth(int height, Span span) {
        if (height > Limits.TREE_DEPTH) {
            diagnostics.error(
                    "too-deep",
                    span,
                    "with its operators, this formula is nested deeper than the limit of " + Limits.TREE_DEPTH
                            + " levels");
            throw new LimitReached();
        }
    }

    private void reach(int level, Span span) {
        deepest = Math.max(deepest, level);
        if (level > Limits.NESTING) {
            diagnostics.error(
                    "too-deep", span, "this formula is nested deeper than the limit of " + Limits.NESTING + " levels");
            throw new LimitReached();
        }
    }
}
