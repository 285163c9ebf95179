package org.rubric.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the steps of a path: dots, indexes and links. */
final class PathParser {
    /** At which step a path names its form, by the path's first word. */
    private static final Map<String, Integer> FORM_STEP = Map.of("form", 1, "event", 2, "previousevent", 2);

    private static final int FORM_STEP_OF_FULL_PATH = 3;

    private final Tokens tokens;
    private final Diagnostics diagnostics;
    private final boolean links;

    PathParser(Tokens tokens, Diagnostics diagnostics, boolean links) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
        this.links = links;
    }

    /** The path of one step that a name stands for. */
    static Expr.Reference start(Token name) {
        Expr.Sigil sigil =
                switch (name.text().charAt(0)) {
                    case '$' -> Expr.Sigil.DOLLAR;
                    case '@' -> Expr.Sigil.AT;
                    default -> Expr.Sigil.NONE;
                };
        String word = name.text().substring(sigil == Expr.Sigil.NONE ? 0 : 1);
        return new Expr.Reference(sigil, List.of(new Expr.Segment(word, null, false, name.span())), name.span());
    }

    /** Adds the steps that follow to a prefix, which was written at {@code use} or is defined by the name there. */
    Expr extend(Expr.Reference prefix, Span use) {
        List<Expr.Segment> segments = new ArrayList<>(prefix.segments());
        while (true) {
            Expr.Segment last = segments.get(segments.size() - 1);
            if (tokens.accept(Token.Type.OPEN_BRACKET)) {
                if (last.index() != null) {
                    diagnostics.error("syntax", tokens.previous().span(), last.name() + " already has an index");
                }
                segments.set(segments.size() - 1, new Expr.Segment(last.name(), index(), last.linked(), last.span()));
            } else if (tokens.at(Token.Type.DOT) || atLink(prefix.sigil(), segments)) {
                boolean linked = !tokens.next().is(Token.Type.DOT) && !last.linked();
                if (!isPlainName(tokens.peek()) && !atSelector(prefix)) {
                    tokens.expected("a name", null);
                    return new Expr.Invalid(use.to(tokens.previous().span()));
                }
                Token name = tokens.next();
                segments.add(new Expr.Segment(name.text(), null, linked, name.span()));
            } else {
                return new Expr.Reference(
                        prefix.sigil(),
                        List.copyOf(segments),
                        use.to(tokens.previous().span()));
            }
        }
    }

    /** In a reference to a survey, brackets may be a step, and are then that step's name. */
    private boolean atSelector(Expr.Reference prefix) {
        return tokens.at(Token.Type.SELECTOR) && prefix.segments().get(0).name().equalsIgnoreCase("survey");
    }

    /** A form is no number, so a slash that follows one cannot be a division. */
    private boolean atLink(Expr.Sigil sigil, List<Expr.Segment> segments) {
        if (!links
                || sigil == Expr.Sigil.NONE
                || tokens.peek().operator() != Operator.DIVIDE
                || !isPlainName(tokens.afterNext())) {
            return false;
        }
        Expr.Segment last = segments.get(segments.size() - 1);
        int formStep = sigil == Expr.Sigil.AT
                ? FORM_STEP.getOrDefault(segments.get(0).name().toLowerCase(Locale.ROOT), FORM_STEP_OF_FULL_PATH)
                : FORM_STEP_OF_FULL_PATH;
        return last.linked() || (segments.size() == formStep && !last.name().endsWith("__v"));
    }

    static boolean isPlainName(Token token) {
        return token.is(Token.Type.NAME) && Names.fitsPath(token.text());
    }

    private Expr.Index index() {
        Span open = tokens.previous().span();
        StringBuilder written = new StringBuilder();
        if (tokens.at(Token.Type.OPERATOR)) {
            written.append(tokens.next().text());
        }
        if (tokens.at(Token.Type.NUMBER) || tokens.at(Token.Type.NAME)) {
            written.append(tokens.next().text());
        }
        String index = written.toString();
        if (!tokens.accept(Token.Type.CLOSE_BRACKET)) {
            tokens.expected("]", null);
        } else if (index.equals("-1") || index.equals("+1")) {
            return new Expr.Index.Neighbour(Integer.parseInt(index));
        } else if (index.matches("0*[1-9][0-9]{0,8}")) {
            return new Expr.Index.Sequence(Integer.parseInt(index));
        } else if (!index.equals("*")) {
            diagnostics.error(
                    "bad-index",
                    open.to(tokens.previous().span()),
                    "[" + index + "] is not an index",
                    "write a sequence number from 1, or -1, +1 or *");
        }
        return new Expr.Index.All();
    }
}
