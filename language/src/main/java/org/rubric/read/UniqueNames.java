package org.rubric.read;

import java.util.HashMap;
import java.util.Map;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Reports a name that is declared twice among the things of one kind. */
final class UniqueNames {
    private final String what;
    private final Diagnostics diagnostics;
    private final Map<String, Span> taken = new HashMap<>();

    UniqueNames(String what, Diagnostics diagnostics) {
        this.what = what;
        this.diagnostics = diagnostics;
    }

    /** Whether the name was still free. If not, that is reported. */
    boolean take(SourceText name) {
        Span first = taken.putIfAbsent(name.text(), name.whole());
        if (first != null) {
            diagnostics.error(
                    "duplicate-name",
                    name.whole(),
                    "two " + what + " are named " + name.text(),
                    "the first is on line " + first.line());
        }
        return first == null;
    }
}
