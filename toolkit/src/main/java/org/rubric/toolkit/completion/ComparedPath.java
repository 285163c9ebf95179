package org.rubric.toolkit.completion;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.signal.SignalFunction;

/** Finds the path that a quoted text is compared with, so that the codes of that path can be offered for the text. */
final class ComparedPath {
    private static final Pattern SIGN_BEFORE =
            Pattern.compile("(?:[=!]=|(?<![<>])=|\\bin\\s*\\[[^\\[\\]]*)\\z", Pattern.CASE_INSENSITIVE);
    private static final Pattern SIGN_AFTER = Pattern.compile("\\s*[=!]?=\\s*");
    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");

    private static final Set<String> PATH_FIRST = Stream.concat(
                    Stream.of(Builtin.INCLUDES, Builtin.TEXT_EQUALS, Builtin.PICKLIST_EQUALS)
                            .map(Builtin::spelling),
                    Stream.of(SignalFunction.ANYOF, SignalFunction.ALLOF, SignalFunction.NONEOF)
                            .map(SignalFunction::spelling))
            .map(name -> name.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    private static final List<Builtin> PATH_SECOND =
            List.of(Builtin.COUNT_IF, Builtin.FIND_VALUE, Builtin.GET_ALL_MATCHES);

    private ComparedPath() {}

    /** Takes the bounds of the text with its quotes. Returns the other side of the comparison, or an empty text if there is none. */
    static String otherSide(String text, int start, int end, OpenDelimiters.@Nullable Call call) {
        int before = PathBounds.skipSpaceBack(text, start);
        Matcher sign = SIGN_BEFORE.matcher(text).region(0, before);
        if (sign.find()) {
            int pathEnd = PathBounds.skipSpaceBack(text, sign.start());
            return text.substring(PathBounds.pathStart(text, pathEnd), pathEnd);
        }
        Builtin function = call == null ? null : Builtin.find(call.function());
        boolean beginsArgument = PathBounds.follows(text, before, "(,[");
        if (call != null
                && call.argument() > 0
                && beginsArgument
                && (PATH_FIRST.contains(call.function().toLowerCase(Locale.ROOT))
                        || (function == Builtin.CASE && call.argument() % 2 == 1))) {
            return text.substring(call.breaks().get(0) + 1, call.breaks().get(1));
        }
        boolean sought = call != null && call.argument() == 0 && function != null && PATH_SECOND.contains(function);
        Matcher after = (sought ? COMMA : SIGN_AFTER).matcher(text).region(end, text.length());
        return after.lookingAt() ? text.substring(after.end(), PathBounds.pathEnd(text, after.end())) : "";
    }
}
