package org.rubric.toolkit.input.veeva.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;

/** Finds the parts of a design by what Veeva's files call them, which is a name in some columns and a label in others. */
public final class DesignParts {
    private DesignParts() {}

    /** The child with this name, or else the only one with it as its label. */
    public static @Nullable Definition child(Definition parent, String written) {
        Definition named = parent.child(SheetRow.asName(written));
        if (named != null) {
            return named;
        }
        List<Definition> alike = parent.children().stream()
                .filter(child ->
                        child.name().equalsIgnoreCase(written) || child.label().equalsIgnoreCase(written))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }
}
