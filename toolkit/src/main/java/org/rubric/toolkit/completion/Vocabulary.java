package org.rubric.toolkit.completion;

import java.util.List;
import org.rubric.syntax.Expr;

/** The names that one expression can use. In a path that is passed in, defines are already expanded. */
@FunctionalInterface
public interface Vocabulary {
    /** The words that can start a path, each with its {@code @} or {@code $}. */
    List<Word> starts();

    /** What can follow a dot. */
    default List<Word> after(Expr.Reference path) {
        return List.of();
    }

    /** What can follow a slash. */
    default List<Word> links(Expr.Reference path) {
        return List.of();
    }

    /** The texts that a path can have as its value; empty unless there is a fixed list of them. */
    default List<Word> codes(Expr.Reference path) {
        return List.of();
    }
}
