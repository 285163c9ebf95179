package org.rubric.toolkit.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Fix;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.input.FileType;

/** Turns the repairs that diagnostics carry into edits, spelt as the YAML or JSON around them needs. */
public final class Repairs {
    /** What a YAML value with no quotes cannot hold, or cannot hold inside braces. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^[-?:,\\[\\]{}#&*!|>'\"%@`]|: | #|\\R");

    private static final Pattern NEEDS_QUOTES_IN_BRACES = Pattern.compile("[,\\[\\]{}]");

    private static final Pattern AFTER_A_VALUE = Pattern.compile("(?m)\\h*($|# |[\\]}]|,\\s*([\\w-]+:|[@$\"']))");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern NAME = Pattern.compile("(?U)\\w+");
    private static final Pattern SUGGESTION = Pattern.compile("(?U)did you mean (\\w+)\\?$");

    private Repairs() {}

    /** The repair of a problem, for an editor that shows the value by itself, with no YAML or JSON around it. */
    public static @Nullable Fix inValue(Diagnostic problem) {
        return problem.fix() == null ? suggested(problem) : problem.fix();
    }

    /** The repair of a problem, for an editor that shows the whole file. */
    public static @Nullable Fix inFile(Path path, SourceText file, Diagnostic problem) {
        Fix fix = inValue(problem);
        if (fix == null) {
            return problem.code().equals("yaml") && problem.span().text().equals("@")
                    ? quoteBareSign(file, problem.span().start())
                    : null;
        }
        int start = fix.edits().get(0).span().inFile().start();
        FileType type = FileType.of(path);
        ValueAtCursor atCursor = type == FileType.YAML || type == FileType.JSON
                ? ValueAtCursor.at(
                        RepairedDocument.of(file, 0, type == FileType.JSON).outline(), start)
                : null;
        if (atCursor == null) {
            return fix;
        }
        Quoting quoting = Quoting.of(atCursor);
        String mended = mended(atCursor.text(), fix);
        if (quoting == Quoting.PLAIN
                && (NEEDS_QUOTES.matcher(mended).find()
                        || (isInBraces(atCursor)
                                && NEEDS_QUOTES_IN_BRACES.matcher(mended).find()))) {
            boolean hasAnchor = atCursor.value().written().text().startsWith("&");
            return hasAnchor ? null : new Fix(fix.title(), atCursor.text().whole(), quoted(mended));
        }
        return new Fix(
                fix.title(),
                fix.edits().stream()
                        .map(edit -> new Fix.Edit(edit.span(), quoting.spell(edit.replacement())))
                        .toList());
    }

    private static String mended(SourceText value, Fix fix) {
        StringBuilder mended = new StringBuilder();
        int done = 0;
        for (Fix.Edit edit : fix.edits()) {
            Span span = edit.span().inFile();
            mended.append(value.text(), done, ValueAtCursor.offsetIn(value, span.start()))
                    .append(edit.replacement());
            done = ValueAtCursor.offsetIn(value, span.end());
        }
        return mended.append(value.text().substring(done)).toString();
    }

    /** When a whole value is refused, the suggestion is only in the message. It replaces the one name in the value that resembles it. */
    private static @Nullable Fix suggested(Diagnostic problem) {
        Matcher suggestion = SUGGESTION.matcher(problem.sentence());
        if (!suggestion.find()) {
            return null;
        }
        String meant = suggestion.group(1);
        Span span = problem.span();
        List<Span> near = NAME.matcher(span.text())
                .results()
                .filter(name ->
                        !name.group().equals(meant) && Suggestions.nearest(name.group(), List.of(meant)) != null)
                .map(name -> span.source().span(span.start() + name.start(), span.start() + name.end()))
                .filter(name -> name.inFile().text().equals(name.text()))
                .toList();
        return near.size() == 1 ? Fix.replace(near.get(0), meant) : null;
    }

    private static boolean isInBraces(ValueAtCursor atCursor) {
        return atCursor.value().parent().written().text().matches("[\\[{]");
    }

    /** The commonest slip of all: a value that starts with {@code @} and has no quotes. */
    private static @Nullable Fix quoteBareSign(SourceText file, int sign) {
        RepairedDocument repaired = RepairedDocument.of(file, sign, false);
        ValueAtCursor atCursor = ValueAtCursor.at(repaired.outline(), sign);
        if (atCursor == null) {
            return null;
        }
        Span written = file.span(sign, atCursor.text().whole().inFile().end());
        String value = atCursor.text().text().replace(RepairedDocument.FILLER, "");
        // YAML ends a value at a # or a comma where its author may not.
        boolean isWhole = AFTER_A_VALUE
                        .matcher(file.text())
                        .region(written.end(), file.text().length())
                        .lookingAt()
                && !QUOTED.matcher(value).replaceAll("").contains("\"");
        return isWhole && written.text().equals(value)
                ? new Fix("Put the value in quotes", written, quoted(value))
                : null;
    }

    private static String quoted(String value) {
        return value.contains("\"") && !value.contains("\n")
                ? "'" + Quoting.SINGLE.spell(value) + "'"
                : '"' + Quoting.DOUBLE.spell(value) + '"';
    }
}
