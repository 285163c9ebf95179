package org.rubric.toolkit.eval;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rubric.check.DataReference;
import org.rubric.check.FormulaChecker;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalChecker;
import org.rubric.check.signal.SignalDialect;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** The dialects in which one expression can be written. */
public enum ExpressionDialect {
    FORMULA,
    SIGNAL,
    CONDITION;

    public static ExpressionDialect parse(String word) {
        List<String> words = Stream.of(values()).map(ExpressionDialect::word).toList();
        if (!words.contains(word)) {
            throw new InvalidValueException(
                    InvalidValueException.quote(word) + " is not a dialect; expected " + String.join(", ", words));
        }
        return values()[words.indexOf(word)];
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Checks an expression. */
    public Term term(SourceText text, Diagnostics diagnostics) {
        return this == FORMULA
                ? FormulaChecker.check(text, diagnostics)
                : SignalChecker.check(
                        text, this == SIGNAL ? SignalDialect.SIGNAL : SignalDialect.CONDITION, diagnostics);
    }

    /** Checks an expression, and returns the names that it looks for in its data. */
    public List<String> check(SourceText text, Diagnostics diagnostics) {
        Set<String> names = new LinkedHashSet<>();
        term(text, diagnostics).visit(part -> {
            if (part instanceof DataReference path && !path.optional()) {
                names.add(path.steps().get(0).name());
            } else if (part instanceof SignalTerm.Read read) {
                names.add(read.field().spelling() + (read.field().isKeyed() ? "." + read.key() : ""));
            }
        });
        return List.copyOf(names);
    }

    /** Refuses data that could be read in two ways, such as an event with keys that differ only in letter case. */
    public void requireClear(Map<?, ?> data) {
        if (this != FORMULA) {
            SignalEvent.of(data);
        }
    }
}
