package org.rubric.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits a formula into tokens. After a mistake it goes on with what was most likely meant. */
final class Lexer {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+\\.?[0-9]*|\\.[0-9]+");
    private static final Pattern DATE = Pattern.compile("[0-9]{4}-(?:[0-9]{2}|UN)-(?:[0-9]{2}|UN)"
            + "(?:TUNKZ|T(?:[0-9]{2}|UN):(?:[0-9]{2}|UN)(?::(?:[0-9]{2}|UN))?Z?)?(?![\\w.])");
    private static final Pattern SELECTOR = Pattern.compile("\\[[^\\[\\]\\r\\n]*]");
    private static final List<Operator> LONGEST_FIRST = Stream.of(Operator.values())
            .sorted(Comparator.comparingInt(operator -> -operator.symbol().length()))
            .toList();
    private static final Map<String, Operator> MISSPELT = Map.of(
            "==",
            Operator.EQUAL,
            "<>",
            Operator.NOT_EQUAL,
            "=<",
            Operator.LESS_OR_EQUAL,
            "=>",
            Operator.GREATER_OR_EQUAL);
    private static final String CURLY_DOUBLE = "“”";
    private static final String CURLY_SINGLE = "‘’";
    private static final String DEFINE = "#define";

    private final SourceText source;
    private final String text;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();

    /** Whether a comment after the first token is still to be warned of. One warning for a formula is enough. */
    private boolean warnsOfLateComment;

    private int at;
    private boolean startsLine = true;

    private Lexer(SourceText source, Diagnostics diagnostics) {
        this.source = source;
        this.text = source.text();
        this.diagnostics = diagnostics;
    }

    static List<Token> tokens(SourceText source, Diagnostics diagnostics, boolean inEdcRule) {
        Lexer lexer = new Lexer(source, diagnostics);
        lexer.warnsOfLateComment = inEdcRule;
        int errorLimit = diagnostics.errorCount() + Limits.SYNTAX_ERRORS;
        while (diagnostics.errorCount() < errorLimit && lexer.skipSpaceAndComments()) {
            lexer.token();
        }
        int end = lexer.tokens.isEmpty()
                ? 0
                : lexer.tokens.get(lexer.tokens.size() - 1).span().end();
        lexer.tokens.add(new Token(Token.Type.END, "", source.span(end, end), true, null));
        return lexer.tokens;
    }

    /** Whether a token follows. */
    private boolean skipSpaceAndComments() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
                startsLine |= c == '\n' || c == '\r';
                at++;
            } else if (text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                if (close < 0) {
                    diagnostics.error(
                            Diagnostic.UNFINISHED,
                            source.span(at, at + 2),
                            "this comment is never closed",
                            "end it with */");
                }
                int end = close < 0 ? text.length() : close + 2;
                if (close >= 0) {
                    comment(source.span(at, end));
                }
                startsLine |= text.substring(at, end).contains("\n");
                at = end;
            } else {
                return true;
            }
        }
        return false;
    }

    private void comment(Span comment) {
        List<Span> ignored = WarningCodes.inComment(comment, diagnostics);
        ignored.forEach(code -> diagnostics.ignore(code, source.whole()));
        if (warnsOfLateComment && ignored.isEmpty() && !tokens.isEmpty()) {
            warnsOfLateComment = false;
            diagnostics.warning(
                    "vendor-limit",
                    comment,
                    "the vendor's system takes a comment only at the top of a formula",
                    "move it to the first line");
        }
    }

    private void token() {
        int c = text.codePointAt(at);
        if (c == '.'
                && (follows(Token.Type.NAME) || follows(Token.Type.CLOSE_BRACKET) || follows(Token.Type.SELECTOR))) {
            add(Token.Type.DOT, at + 1);
        } else if (c == '[' && follows(Token.Type.DOT)) {
            selector();
        } else if (Names.starts(c) || (Names.continues(c) && follows(Token.Type.DOT))) {
            add(Token.Type.NAME, Names.end(text, at));
        } else if ((c == '@' || c == '$') && Names.end(text, at + 1) > at + 1) {
            add(Token.Type.NAME, Names.end(text, at + 1));
        } else if (c == '"' || c == '\'') {
            quoted(Character.toString(c));
        } else if (CURLY_DOUBLE.indexOf(c) >= 0) {
            quoted(CURLY_DOUBLE);
        } else if (CURLY_SINGLE.indexOf(c) >= 0) {
            quoted(CURLY_SINGLE);
        } else if (text.regionMatches(true, at, DEFINE, 0, DEFINE.length())) {
            add(Token.Type.DEFINE, at + DEFINE.length());
        } else if (!numberOrDate(c) && !operator()) {
            punctuation(c);
        }
    }

    /** Whether the last token is of this type and ends just here. */
    private boolean follows(Token.Type type) {
        Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        return last != null && last.is(type) && last.span().end() == at;
    }

    private void selector() {
        Matcher selector = SELECTOR.matcher(text).region(at, text.length());
        if (selector.lookingAt()) {
            add(Token.Type.SELECTOR, selector.end());
        } else {
            diagnostics.error("syntax", source.span(at, at + 1), "this [ is never closed", "add a ]");
            add(Token.Type.INVALID, at + 1);
        }
    }

    private boolean numberOrDate(int first) {
        if (first != '.' && !Character.isDigit(first)) {
            return false;
        }
        Matcher date = DATE.matcher(text).region(at, text.length());
        if (date.lookingAt()) {
            if (date.group().contains("UN")) {
                add(Token.Type.DATE, date.end());
                return true;
            }
            diagnostics.warning(
                    "date-as-subtraction",
                    source.span(at, date.end()),
                    date.group() + " is a subtraction, not a date",
                    "write Date(year, month, day)");
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            return false;
        }
        add(Token.Type.NUMBER, number.end());
        return true;
    }

    private boolean operator() {
        String two = text.substring(at, Math.min(at + 2, text.length()));
        Operator meant = MISSPELT.get(two);
        if (meant != null) {
            misspelt(two, meant);
            return true;
        }
        for (Operator operator : LONGEST_FIRST) {
            if (two.startsWith(operator.symbol())) {
                add(
                        Token.Type.OPERATOR,
                        operator.symbol(),
                        at + operator.symbol().length(),
                        operator);
                return true;
            }
        }
        return false;
    }

    private void misspelt(String written, Operator meant) {
        int end = at + written.length();
        diagnostics.error(
                "wrong-operator",
                source.span(at, end),
                "formulas have no operator " + written,
                "write " + meant.symbol(),
                Fix.replace(source.span(at, end), meant.symbol()));
        add(Token.Type.OPERATOR, written, end, meant);
    }

    private void punctuation(int c) {
        switch (c) {
            case '(' -> add(Token.Type.OPEN, at + 1);
            case ')' -> add(Token.Type.CLOSE, at + 1);
            case '[' -> add(Token.Type.OPEN_BRACKET, at + 1);
            case ']' -> add(Token.Type.CLOSE_BRACKET, at + 1);
            case ',' -> add(Token.Type.COMMA, at + 1);
            case '.' -> add(Token.Type.DOT, at + 1);
            case '!' -> add(Token.Type.BANG, at + 1);
            case '|' -> misspelt("|", Operator.OR);
            case '≠' -> misspelt("≠", Operator.NOT_EQUAL);
            case '≤' -> misspelt("≤", Operator.LESS_OR_EQUAL);
            case '≥' -> misspelt("≥", Operator.GREATER_OR_EQUAL);
            case '–', '−' -> misspelt(Character.toString(c), Operator.SUBTRACT);
            default -> {
                int end = at + Character.charCount(c);
                reportCharacter(source.span(at, end), null, diagnostics);
                add(Token.Type.INVALID, end);
            }
        }
    }

    static void reportCharacter(Span span, @Nullable String hint, Diagnostics diagnostics) {
        int c = span.text().codePointAt(0);
        String shown = Character.isISOControl(c) ? String.format(Locale.ROOT, "U+%04X", c) : span.text();
        diagnostics.error("unexpected-character", span, "the character " + shown + " has no meaning here", hint);
    }

    private void quoted(String closers) {
        int close = at + 1;
        while (close < text.length() && closers.indexOf(text.charAt(close)) < 0) {
            close++;
        }
        Span opening = source.span(at, at + 1);
        if (close == text.length()) {
            diagnostics.error(
                    Diagnostic.UNFINISHED, opening, "this text is never closed", "end it with the same kind of quote");
        } else if (closers.length() > 1) {
            diagnostics.warning("curly-quotes", opening, "this text is in curly quotes", "use straight ones");
        }
        add(Token.Type.TEXT, text.substring(at + 1, close), Math.min(close + 1, text.length()), null);
    }

    private void add(Token.Type type, int end) {
        add(type, text.substring(at, end), end, null);
    }

    private void add(Token.Type type, String content, int end, @Nullable Operator operator) {
        tokens.add(new Token(type, content, source.span(at, end), startsLine, operator));
        startsLine = false;
        at = end;
    }
}
