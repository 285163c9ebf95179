package org.rubric.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a signal or a condition into tokens. Names and texts come in lower case, because letter case never counts. */
final class SignalLexer {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+|//.*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}\\s]{1,200}}");
    private static final Pattern SIGN = Pattern.compile("[=!<>]=|&&|\\|\\||<>|[<>=&|]");
    private static final Map<String, Operator> OPERATORS = Map.of(
            "==",
            Operator.EQUAL,
            "!=",
            Operator.NOT_EQUAL,
            "<",
            Operator.LESS,
            "<=",
            Operator.LESS_OR_EQUAL,
            ">",
            Operator.GREATER,
            ">=",
            Operator.GREATER_OR_EQUAL,
            "&&",
            Operator.AND,
            "||",
            Operator.OR);
    private static final Map<String, String> MISSPELT = Map.of("=", "==", "<>", "!=", "&", "&&", "|", "||");
    private static final Map<Character, Token.Type> PUNCTUATION = Map.of(
            '(',
            Token.Type.OPEN,
            ')',
            Token.Type.CLOSE,
            '[',
            Token.Type.OPEN_BRACKET,
            ']',
            Token.Type.CLOSE_BRACKET,
            ',',
            Token.Type.COMMA,
            '.',
            Token.Type.DOT,
            '!',
            Token.Type.BANG);

    private final SourceText source;
    private final String text;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private SignalLexer(SourceText source, Diagnostics diagnostics) {
        this.source = source;
        this.text = source.text();
        this.diagnostics = diagnostics;
    }

    static List<Token> tokens(SourceText source, Diagnostics diagnostics) {
        SignalLexer lexer = new SignalLexer(source, diagnostics);
        while (lexer.at < lexer.text.length()) {
            lexer.token();
        }
        int end = lexer.tokens.isEmpty()
                ? 0
                : lexer.tokens.get(lexer.tokens.size() - 1).span().end();
        lexer.tokens.add(new Token(Token.Type.END, "", source.span(end, end), true, null));
        return lexer.tokens;
    }

    private void token() {
        int c = text.codePointAt(at);
        Token.Type last = tokens.isEmpty()
                ? Token.Type.END
                : tokens.get(tokens.size() - 1).type();
        if (end(SPACE) > at) {
            if (c == '/') {
                WarningCodes.inComment(source.span(at, end(SPACE)), diagnostics)
                        .forEach(code -> diagnostics.ignore(code, source.whole()));
            }
            at = end(SPACE);
        } else if (Names.starts(c) || (last == Token.Type.DOT && Names.continues(c))) {
            add(Token.Type.NAME, Names.end(text, at));
        } else if (c == '"') {
            quoted();
        } else if (end(NUMBER) > at && !(c == '.' && last == Token.Type.NAME)) {
            add(Token.Type.NUMBER, end(NUMBER));
        } else if (end(SIGN) > at) {
            operator(text.substring(at, end(SIGN)));
        } else if (PUNCTUATION.containsKey(text.charAt(at))) {
            add(requireNonNull(PUNCTUATION.get(text.charAt(at))), at + 1);
        } else if (end(PLACEHOLDER) > at) {
            Span span = source.span(at, end(PLACEHOLDER));
            diagnostics.error(
                    "placeholder",
                    span,
                    span.text() + " is a template's placeholder",
                    "put the real code in its place, with no braces");
            add(Token.Type.INVALID, span.end());
        } else {
            Span span = source.span(at, at + Character.charCount(c));
            Lexer.reportCharacter(
                    span, "'“”‘’".indexOf(c) >= 0 ? "text stands in straight double quotes" : null, diagnostics);
            add(Token.Type.INVALID, span.end());
        }
    }

    private int end(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.end() : at;
    }

    private void operator(String written) {
        String meant = MISSPELT.getOrDefault(written, written);
        if (!meant.equals(written)) {
            diagnostics.error(
                    "wrong-operator",
                    source.span(at, at + written.length()),
                    "signals have no operator " + written,
                    "write " + meant,
                    Fix.replace(source.span(at, at + written.length()), meant));
        }
        add(Token.Type.OPERATOR, written, at + written.length(), OPERATORS.get(meant));
    }

    private void quoted() {
        StringBuilder content = new StringBuilder();
        int close = at + 1;
        for (; close < text.length() && text.charAt(close) != '"'; close++) {
            if (text.startsWith("\\\"", close) || text.startsWith("\\\\", close)) {
                close++;
            }
            content.append(text.charAt(close));
        }
        if (close == text.length()) {
            diagnostics.error(
                    Diagnostic.UNFINISHED, source.span(at, at + 1), "this text is never closed", "end it with \"");
        }
        add(Token.Type.TEXT, content.toString(), Math.min(close + 1, text.length()), null);
    }

    private void add(Token.Type type, int end) {
        add(type, text.substring(at, end), end, null);
    }

    private void add(Token.Type type, String content, int end, @Nullable Operator operator) {
        tokens.add(new Token(type, content.toLowerCase(Locale.ROOT), source.span(at, end), false, operator));
        at = end;
    }
}
