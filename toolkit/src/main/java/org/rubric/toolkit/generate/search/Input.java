package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a case can give or leave out: a value, a form, a row, a link. Inputs are equal only to themselves. */
public final class Input {
    private final int index;
    private final String label;
    private final Domain domain;
    private final Role role;
    private final List<Input> required = new ArrayList<>();
    private final List<Input> dependents = new ArrayList<>();
    private final List<Input> excluded = new ArrayList<>();
    private boolean isFixed;

    /** How the search treats an input. */
    public enum Role {
        /** An answer. It starts with its usual value, and a case shows what a blank does. */
        VALUE,
        /** A form, a row or a link. It starts present. */
        PART,
        /** A further row, or a setting such as a form's status. It starts absent. */
        EXTRA,
        /** As an extra, and a case shows what each choice does. A unit is one. */
        VARIANT
    }

    Input(int index, String label, Domain domain, Role role) {
        this.index = index;
        this.label = label;
        this.domain = domain;
        this.role = role;
    }

    /** It can have a value only while the other has one. */
    public Input requires(@Nullable Input other) {
        if (other != null && !required.contains(other)) {
            required.add(other);
            other.dependents.add(this);
        }
        return this;
    }

    /** The two cannot both have a value. */
    public void excludes(Input other) {
        excluded.add(other);
        other.excluded.add(this);
    }

    /** It is never left out, and nor is what it requires. */
    public void fix() {
        isFixed = true;
        required.forEach(Input::fix);
    }

    public Domain domain() {
        return domain;
    }

    int index() {
        return index;
    }

    String label() {
        return label;
    }

    Role role() {
        return role;
    }

    boolean isFixed() {
        return isFixed;
    }

    List<Input> required() {
        return required;
    }

    List<Input> dependents() {
        return dependents;
    }

    List<Input> excluded() {
        return excluded;
    }
}
