package org.rubric.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Parses a signal or a condition. {@code !x} becomes a call of {@link #NOT}, and {@code x in [...]} one of {@code anyof}. */
public final class SignalParser {
    public static final String NOT = "!";

    private final Diagnostics diagnostics;
    private final Tokens tokens;
    private int depth;

    private static final class TooDeep extends RuntimeException {}

    private SignalParser(SourceText source, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.tokens = new Tokens(SignalLexer.tokens(source, diagnostics), diagnostics);
    }

    public static Expr parse(SourceText source, Diagnostics diagnostics) {
        try {
            return Limits.admits(source, diagnostics)
                    ? new SignalParser(source, diagnostics).whole()
                    : new Expr.Invalid(source.whole());
        } catch (TooDeep e) {
            return new Expr.Invalid(source.whole());
        }
    }

    private Expr whole() {
        Expr expression = joined(Operator.OR);
        while (!tokens.at(Token.Type.END)) {
            skipUnexpected("&& or ||");
        }
        return expression;
    }

    private Expr joined(Operator operator) {
        Span start = tokens.peek().span();
        List<Expr> operands = new ArrayList<>();
        do {
            operands.add(operator == Operator.OR ? joined(Operator.AND) : comparison());
        } while (tokens.peek().operator() == operator && tokens.accept(Token.Type.OPERATOR));
        return operands.size() == 1
                ? operands.get(0)
                : new Expr.Chain(operands, Collections.nCopies(operands.size() - 1, operator), from(start));
    }

    private Expr comparison() {
        Span start = tokens.peek().span();
        Expr left = operand();
        Token next = tokens.peek();
        Operator operator = next.operator();
        boolean in = next.is(Token.Type.NAME) && next.text().equals("in");
        if (!in && (operator == null || operator == Operator.AND || operator == Operator.OR)) {
            return left;
        }
        tokens.next();
        List<Expr> operands = List.of(left, operand());
        return operator == null
                ? new Expr.Call("anyof", next.span(), operands, from(start))
                : new Expr.Chain(operands, List.of(operator), from(start));
    }

    private Expr operand() {
        Token token = tokens.peek();
        return switch (token.type()) {
            case NUMBER -> new Expr.NumberLiteral(tokens.next().text(), token.span());
            case TEXT -> new Expr.TextLiteral(tokens.next().text(), token.span());
            case INVALID -> new Expr.Invalid(tokens.next().span());
            case NAME -> name(tokens.next());
            case OPEN_BRACKET -> new Expr.ListLiteral(list(Token.Type.CLOSE_BRACKET, true), from(token.span()));
            case OPEN -> list(Token.Type.CLOSE, false).get(0);
            case BANG -> {
                enter(tokens.next());
                Expr negated = operand();
                depth--;
                yield new Expr.Call(NOT, token.span(), List.of(negated), from(token.span()));
            }
            default -> {
                tokens.expected("a value", null);
                yield new Expr.Invalid(token.span());
            }
        };
    }

    private Expr name(Token name) {
        if (tokens.at(Token.Type.OPEN)) {
            return new Expr.Call(name.text(), name.span(), list(Token.Type.CLOSE, true), from(name.span()));
        } else if (name.text().equals("true") || name.text().equals("false")) {
            return new Expr.BooleanLiteral(name.text().equals("true"), name.span());
        }
        List<Expr.Segment> segments = new ArrayList<>(List.of(new Expr.Segment(name.text(), null, false, name.span())));
        while (tokens.at(Token.Type.DOT) || tokens.at(Token.Type.OPEN_BRACKET)) {
            boolean dotted = tokens.next().is(Token.Type.DOT);
            if (!tokens.accept(dotted ? Token.Type.NAME : Token.Type.TEXT)) {
                tokens.expected(dotted ? "a name" : "a key in quotes", null);
                tokens.accept(Token.Type.INVALID);
                return new Expr.Invalid(from(name.span()));
            }
            segments.add(new Expr.Segment(
                    tokens.previous().text(), null, false, tokens.previous().span()));
            if (!dotted && !tokens.accept(Token.Type.CLOSE_BRACKET)) {
                tokens.expected("]", null);
            }
        }
        return new Expr.Reference(Expr.Sigil.NONE, segments, from(name.span()));
    }

    /** Parses from an opening bracket to its closing one: one expression, or any number with commas between them. */
    private List<Expr> list(Token.Type close, boolean many) {
        Token open = tokens.next();
        String closer = close == Token.Type.CLOSE ? ")" : "]";
        enter(open);
        List<Expr> items = new ArrayList<>();
        if (!many || !tokens.at(close)) {
            items.add(joined(Operator.OR));
        }
        while (!tokens.accept(close)) {
            if (tokens.at(Token.Type.END)) {
                diagnostics.error(
                        Diagnostic.UNFINISHED,
                        open.span(),
                        "this " + open.text() + " is never closed",
                        "add a " + closer);
                break;
            } else if (many && tokens.accept(Token.Type.COMMA)) {
                items.add(joined(Operator.OR));
            } else {
                skipUnexpected(many ? "a comma or " + closer : closer);
            }
        }
        depth--;
        return items;
    }

    /** Reports the next token, then parses on after it so that later mistakes are found too. */
    private void skipUnexpected(String wanted) {
        tokens.expected(wanted, null);
        while (tokens.next().operator() == null && !tokens.at(Token.Type.END)) {
            if (tokens.at(Token.Type.CLOSE) || tokens.at(Token.Type.CLOSE_BRACKET) || tokens.at(Token.Type.COMMA)) {
                return;
            }
        }
        if (!tokens.at(Token.Type.END)) {
            joined(Operator.OR);
        }
    }

    private void enter(Token opening) {
        if (++depth > Limits.NESTING) {
            diagnostics.error(
                    "too-deep",
                    opening.span(),
                    "this expression is nested deeper than the limit of " + Limits.NESTING + " levels");
            throw new TooDeep();
        }
    }

    private Span from(Span start) {
        return start.to(tokens.previous().span());
    }
}
