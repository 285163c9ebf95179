package org.rubric.toolkit.completion;

import java.util.List;
import java.util.Map;
import org.rubric.syntax.Expr;

/** The names in plain data, for an expression that has no design. */
public record DataVocabulary(Map<?, ?> data) implements Vocabulary {
    @Override
    public List<Word> starts() {
        return members(data);
    }

    @Override
    public List<Word> after(Expr.Reference path) {
        Object value = data;
        for (String name : PathSteps.names(path)) {
            value = value instanceof Map<?, ?> members ? members.get(name) : null;
        }
        return value instanceof Map<?, ?> members ? members(members) : List.of();
    }

    private static List<Word> members(Map<?, ?> members) {
        return members.keySet().stream()
                .map(name -> Word.of(name.toString(), Word.Category.VALUE, ""))
                .toList();
    }
}
