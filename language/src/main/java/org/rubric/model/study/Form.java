package org.rubric.model.study;

import java.util.List;
import java.util.Set;

/** A case report form. */
public final class Form extends Definition {
    private final List<ItemGroup> groups;
    private final boolean dynamic;
    private final Set<String> links;

    public Form(Heading heading, boolean repeating, List<ItemGroup> groups, boolean dynamic, Set<String> links) {
        super(Level.FORM, heading, repeating, groups, List.of());
        this.groups = List.copyOf(groups);
        this.dynamic = dynamic;
        this.links = Set.copyOf(links);
    }

    public List<ItemGroup> groups() {
        return groups;
    }

    /** Whether the form is due only once a rule has added it, in every event. See also {@link Event#isDynamic}. */
    public boolean dynamic() {
        return dynamic;
    }

    /** Whether instances of the two forms may be linked. It is enough that one of them says so. */
    public boolean linksWith(Form other) {
        return links.contains(other.name()) || other.links.contains(name());
    }
}
