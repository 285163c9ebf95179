package org.rubric.model.survey;

import java.util.List;
import java.util.stream.Collectors;
import org.rubric.syntax.SourceText;

/** A display condition, as it is written. */
public sealed interface Condition {
    SourceText name();

    /** As {@code pain >= 6}. */
    default String words() {
        if (this instanceof Single single) {
            return single.block().text() + " " + single.operation().text() + " "
                    + single.value().text();
        }
        return this instanceof Compound compound
                ? compound.parts().stream()
                        .map(SourceText::text)
                        .collect(Collectors.joining(" " + compound.operation().text() + " "))
                : "";
    }

    /** What the value in a single condition is. */
    enum Operand {
        NAME,
        NUMBER,
        STATIC,
        OPTIONAL_ANSWER
    }

    /** A test of one block's answer. */
    record Single(SourceText name, SourceText block, SourceText operation, Operand operand, SourceText value)
            implements Condition {}

    /** Other conditions, joined by AND or OR. */
    record Compound(SourceText name, SourceText operation, List<SourceText> parts) implements Condition {}

    /** A condition whose mistake has been reported. It keeps its name, so that its uses are not reported too. */
    record Invalid(SourceText name) implements Condition {}
}
