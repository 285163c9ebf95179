package org.rubric.toolkit.input.odm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Limits;

/** The item groups of one form. ODM 2.0 nests groups to any depth, and a form in Rubric has them side by side. */
final class FormGroups {
    private static final String REFERENCE = "ItemGroupRef";

    private final Metadata metadata;
    private final Element form;
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final Map<String, Integer> visits = new HashMap<>();
    private final Map<String, Set<String>> oidsByVersion = new HashMap<>();

    /**
     * A group in a form. It has each property if a group around it does.
     *
     * @param conditional whether a condition that Rubric cannot evaluate may excuse it
     */
    record Group(Element definition, boolean repeating, boolean optional, boolean conditional) {}

    FormGroups(Metadata metadata, Element form) {
        this.metadata = metadata;
        this.form = form;
        add(new Group(form, false, false, false), 0);
    }

    private void add(Group group, int depth) {
        Element definition = group.definition();
        if (depth > Limits.NESTING) {
            throw new UnreadableFileException(definition.file() + " nests item groups more than " + Limits.NESTING
                    + " deep, at line " + definition.line());
        }
        List<Metadata.Use> inner = metadata.referenced(definition, REFERENCE);
        if (!metadata.referenced(definition, "ItemRef").isEmpty() || (depth > 0 && inner.isEmpty())) {
            groups.put(definition.oid(), group);
        }
        for (Metadata.Use use : inner) {
            // A group that stands in two places repeats. A third visit would change nothing.
            int visit = visits.merge(use.definition().oid(), 1, Integer::sum);
            if (visit <= 2) {
                add(
                        new Group(
                                use.definition(),
                                group.repeating() || visit > 1 || metadata.repeats(use.definition()),
                                group.optional() || isOptional(use),
                                group.conditional() || OdmRules.isConditional(use)),
                        depth + 1);
            }
        }
    }

    /** REDCap's groups are only the sections of a page, and it marks every one as optional. */
    private boolean isOptional(Metadata.Use group) {
        return group.reference().get("Mandatory").equals("No")
                && form.get(OdmDesign.REDCAP_FORM).isEmpty();
    }

    List<Group> all() {
        return List.copyOf(groups.values());
    }

    /** Whether the form has the group in this version. */
    boolean has(Group group, Version version) {
        return oidsByVersion
                .computeIfAbsent(version.name(), name -> oidsIn(version))
                .contains(group.definition().oid());
    }

    private Set<String> oidsIn(Version version) {
        Set<String> oids = new HashSet<>();
        Deque<Element> waiting = new ArrayDeque<>(List.of(form));
        while (!waiting.isEmpty()) {
            for (Element reference : version.ownOr(waiting.remove()).all(REFERENCE)) {
                Element inner = metadata.target(reference);
                if (inner != null && oids.add(inner.oid())) {
                    waiting.add(inner);
                }
            }
        }
        oids.add(form.oid());
        return oids;
    }
}
