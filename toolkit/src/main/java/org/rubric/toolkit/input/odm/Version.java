package org.rubric.toolkit.input.odm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Limits;

/** One {@code MetaDataVersion}: its own definitions, and those that it includes and does not replace. */
final class Version {
    private final String study;
    private final String oid;
    private final List<Element> content = new ArrayList<>();
    private final Map<String, Map<String, Element>> definitionsByKind = new HashMap<>();
    private String name;
    private boolean resolved;

    private Version(String study, String oid) {
        this.study = study;
        this.oid = oid;
        this.name = oid;
    }

    /** The versions of these studies, in the order of the file. */
    static List<Version> of(List<Element> studies, Diagnostics diagnostics) {
        Map<String, Version> byFullName = new LinkedHashMap<>();
        for (Element study : studies) {
            for (Element version : study.all("MetaDataVersion")) {
                byFullName
                        .computeIfAbsent(
                                fullName(study.oid(), version.oid()), key -> new Version(study.oid(), version.oid()))
                        .content
                        .addAll(version.children());
            }
        }
        Map<String, Long> uses =
                byFullName.values().stream().collect(Collectors.groupingBy(each -> each.oid, Collectors.counting()));
        byFullName.forEach((fullName, version) -> {
            if (version.oid.isEmpty() || uses.getOrDefault(version.oid, 0L) > 1) {
                version.name = fullName;
            }
            version.resolve(byFullName, 0, diagnostics);
        });
        return List.copyOf(byFullName.values());
    }

    /** The name of a version whose OID alone does not tell it from the others. */
    static String fullName(String study, String version) {
        return study + "/" + version;
    }

    private void resolve(Map<String, Version> all, int depth, Diagnostics diagnostics) {
        if (resolved) {
            return;
        }
        resolved = true;
        for (Element include : parts("Include")) {
            Version included = all.get(fullName(include.get("StudyOID"), include.get("MetaDataVersionOID")));
            if (included == null || depth > Limits.NESTING) {
                diagnostics.warning(
                        "unknown-oid",
                        include.span(),
                        "version " + include.get("MetaDataVersionOID") + " of study " + include.get("StudyOID")
                                + (included == null ? " is not in this file" : " is included too indirectly")
                                + ", so its definitions are left out",
                        "export all versions to one file");
            } else {
                included.resolve(all, depth + 1, diagnostics);
                Map.copyOf(included.definitionsByKind)
                        .forEach((kind, definitions) -> definitionsByKind.merge(kind, definitions, Version::overlaid));
            }
        }
        ownDefinitions(diagnostics).forEach((kind, own) -> definitionsByKind.merge(kind, own, Version::overlaid));
    }

    /** Makes a new map, because versions share the maps that they do not change. */
    private static Map<String, Element> overlaid(Map<String, Element> earlier, Map<String, Element> later) {
        Map<String, Element> both = new LinkedHashMap<>(earlier);
        both.putAll(later);
        return both;
    }

    private Map<String, Map<String, Element>> ownDefinitions(Diagnostics diagnostics) {
        Map<String, Map<String, Element>> own = new HashMap<>();
        for (Element definition : content) {
            if (definition.oid().isEmpty()) {
                continue;
            }
            Element earlier = own.computeIfAbsent(definition.name(), kind -> new LinkedHashMap<>())
                    .put(definition.oid(), definition);
            if (earlier != null && !earlier.saysTheSameAs(definition)) {
                diagnostics.warning(
                        "redefined",
                        definition.span(),
                        "this version also defines " + definition.oid() + " at line " + earlier.line()
                                + ", and only this later definition is used",
                        null);
            }
        }
        return own;
    }

    String study() {
        return study;
    }

    /** Its OID, or its {@link #fullName} if another version has the same OID. */
    String name() {
        return name;
    }

    /** Its own elements of one kind, such as {@code Protocol}. */
    List<Element> parts(String kind) {
        return content.stream().filter(part -> part.name().equals(kind)).toList();
    }

    Map<String, Element> definitions(String kind) {
        return definitionsByKind.getOrDefault(kind, Map.of());
    }

    /** This version's definition with the kind and OID of the given one, or the given one if it has none. */
    Element ownOr(Element definition) {
        return definitions(definition.name()).getOrDefault(definition.oid(), definition);
    }

    /** This version's reference from a group to an item, or null if the group does not have the item in this version. */
    @Nullable
    Element itemReference(Element group, Element item) {
        for (Element child : ownOr(group).children()) {
            if (child.name().equals("ItemRef") && child.get("ItemOID").equals(item.oid())) {
                return child;
            }
        }
        return null;
    }
}
