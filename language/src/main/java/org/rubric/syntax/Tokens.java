package org.rubric.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens that a parser reads, and its position among them. */
final class Tokens {
    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private int at;
    private int lastError = -1;
    private boolean withinLine;

    Tokens(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    /** While set, the end of the line reads as the end of the formula. Returns the earlier setting. */
    boolean withinLine(boolean setting) {
        boolean before = withinLine;
        withinLine = setting;
        return before;
    }

    Token peek() {
        Token token = tokens.get(at);
        if (withinLine && token.startsLine()) {
            int end = previous().span().end();
            return new Token(Token.Type.END, "", token.span().source().span(end, end), true, null);
        }
        return token;
    }

    Token afterNext() {
        return tokens.get(Math.min(at + 1, tokens.size() - 1));
    }

    Token previous() {
        return tokens.get(Math.max(0, at - 1));
    }

    Token next() {
        Token token = peek();
        if (!token.is(Token.Type.END)) {
            at++;
        }
        return token;
    }

    boolean at(Token.Type type) {
        return peek().is(type);
    }

    boolean accept(Token.Type type) {
        boolean found = at(type);
        if (found) {
            at++;
        }
        return found;
    }

    int position() {
        return at;
    }

    /** Reports that something else belongs at the next token, unless that token already has an error. */
    void expected(String wanted, @Nullable String hint) {
        Token found = peek();
        if (lastError != at && !found.is(Token.Type.INVALID) && !previous().is(Token.Type.INVALID)) {
            if (tokens.get(at).is(Token.Type.END)) {
                diagnostics.error(
                        Diagnostic.UNFINISHED,
                        found.span(),
                        "the expression ends where " + wanted + " should be",
                        hint);
            } else {
                String what = found.is(Token.Type.END)
                        ? "the end of the line"
                        : found.is(Token.Type.TEXT) ? "a text" : found.text();
                diagnostics.error("syntax", found.span(), "expected " + wanted + ", but found " + what, hint);
            }
        }
        lastError = at;
    }
}
