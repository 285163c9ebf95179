package org.rubric.toolkit.completion;

import java.util.List;
import org.rubric.syntax.Expr;

/** The names that one expression can use. A path comes with its defines written out. */
@FunctionalInterface
public interface Vocabulary {
    /** What a path can begin with, each with its sign. */
    List<Word> starts();

    /** What can follow a dot. */
    default List<Word> after(Expr.Reference path) {
        return List.of();
    }

    /** What can follow a slash. */
    default List<Word> links(Expr.Reference path) {
        return List.of();
    }

    /** The texts that a path can give, where they are a closed list. */
    default List<Word> codes(Expr.Reference path) {
        return List.of();
    }
}
