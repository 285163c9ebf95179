package org.rubric.toolkit.input.veeva.design;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;

/** Finds the parts of a design by what Veeva's files call them, which is a name in some columns and a label in others. */
public final class DesignParts {
    private DesignParts() {}

    /** Every child with this name or label, the one with the name first. */
    static List<Definition> children(Definition parent, String written) {
        return Stream.concat(
                        Stream.ofNullable(parent.child(SheetRow.asName(written))),
                        parent.children().stream()
                                .filter(child -> child.name().equalsIgnoreCase(written)
                                        || child.label().equalsIgnoreCase(written)))
                .distinct()
                .toList();
    }

    /** The child with this name, or else the only one with it as its label. */
    public static @Nullable Definition child(Definition parent, String written) {
        Definition named = parent.child(SheetRow.asName(written));
        if (named != null) {
            return named;
        }
        List<Definition> alike = children(parent, written);
        return alike.size() == 1 ? alike.get(0) : null;
    }
}
