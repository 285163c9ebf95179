package org.rubric.toolkit.input.odm;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;

/** The definitions in an ODM file, by their kind and OID. Of two versions of one, the later counts. */
final class Metadata {
    private final List<Element> studies;
    private final Map<String, Map<String, Element>> definitions = new HashMap<>();
    private final Diagnostics diagnostics;

    /** A definition, with the reference to it. */
    record Use(Element reference, Element definition) {}

    Metadata(List<Element> studies, Diagnostics diagnostics) {
        this.studies = studies;
        this.diagnostics = diagnostics;
        within("MetaDataVersion")
                .flatMap(version -> version.children().stream())
                .forEach(this::add);
    }

    private void add(Element definition) {
        if (definition.oid().isEmpty()) {
            return;
        }
        Element earlier = definitions
                .computeIfAbsent(definition.name(), kind -> new LinkedHashMap<>())
                .put(definition.oid(), definition);
        if (earlier != null && !alike(earlier, definition)) {
            diagnostics.warning(
                    "redefined",
                    definition.span(),
                    definition.oid() + " is defined differently at line " + earlier.line()
                            + ", and all data is held to this later definition",
                    null);
        }
    }

    private static boolean alike(Element a, Element b) {
        return a.attributes().equals(b.attributes())
                && a.text().strip().equals(b.text().strip())
                && a.children().size() == b.children().size()
                && IntStream.range(0, a.children().size())
                        .allMatch(i -> alike(a.children().get(i), b.children().get(i)));
    }

    Element study() {
        return studies.get(0);
    }

    Stream<Element> within(String name) {
        return studies.stream().flatMap(study -> study.within(name));
    }

    List<Element> all(String kind) {
        return List.copyOf(definitions.getOrDefault(kind, Map.of()).values());
    }

    /** What a reference such as {@code ItemRef} names, or null with a warning. */
    private @Nullable Element target(Element reference) {
        String stem = reference.name().replaceFirst("Ref$", "");
        String kind = stem.equals("CodeList") ? stem : stem + "Def";
        String oid = reference.get(stem + "OID");
        Element found = definitions.getOrDefault(kind, Map.of()).get(oid);
        if (found == null) {
            diagnostics.warning(
                    "unknown-oid",
                    reference.span(),
                    "the file has no " + kind + " " + oid + ", so this reference is left out",
                    null);
        }
        return found;
    }

    /** What a definition's references of one kind name, each once. */
    List<Use> referenced(Element parent, String referenceName) {
        Map<String, Use> found = new LinkedHashMap<>();
        for (Element reference : parent.references(referenceName)) {
            Element target = target(reference);
            if (target != null) {
                found.putIfAbsent(target.oid(), new Use(reference, target));
            }
        }
        return List.copyOf(found.values());
    }
}
