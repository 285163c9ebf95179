package org.rubric.toolkit.input.odm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;

/**
 * The definitions of one study and its sites, over all their versions. A part that is in any version is in the design,
 * so that the data of every version has a place.
 */
final class Metadata {
    private final List<Element> studies;
    private final Element mainStudy;
    private final List<Version> versions;
    private final Map<String, Map<String, Element>> definitionsByKind = new HashMap<>();
    private final Set<Element> brokenReferences = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Diagnostics diagnostics;

    /** A definition, with the reference to it. */
    record Use(Element reference, Element definition) {}

    /** Takes at least one {@code Study} element. */
    Metadata(List<Element> studies, Diagnostics diagnostics) {
        this.studies = studies;
        this.diagnostics = diagnostics;
        this.mainStudy = studies.stream()
                .filter(study -> study.within("Include")
                        .allMatch(include -> include.get("StudyOID").equals(study.oid())))
                .findFirst()
                .orElse(studies.get(0));
        List<Version> all = Version.of(studies, diagnostics);
        List<Version> ordered =
                new ArrayList<>(all.stream().filter(this::isOfMainStudy).toList());
        Collections.reverse(ordered);
        all.stream().filter(version -> !isOfMainStudy(version)).forEach(ordered::add);
        this.versions = List.copyOf(ordered);
    }

    private boolean isOfMainStudy(Version version) {
        return version.study().equals(mainStudy.oid());
    }

    Element mainStudy() {
        return mainStudy;
    }

    List<Element> studies() {
        return studies;
    }

    /** The main study's versions from the latest to the earliest, and then those of its sites. */
    List<Version> versions() {
        return versions;
    }

    /** The elements of this name, at any depth and in any version. */
    Stream<Element> within(String name) {
        return studies.stream().flatMap(study -> study.within(name));
    }

    /** One definition for each OID of a kind: that of the first of the {@link #versions} that has it. */
    List<Element> all(String kind) {
        return List.copyOf(definitions(kind).values());
    }

    private Map<String, Element> definitions(String kind) {
        return definitionsByKind.computeIfAbsent(kind, key -> {
            Map<String, Element> found = new LinkedHashMap<>();
            versions.forEach(version -> version.definitions(kind).forEach(found::putIfAbsent));
            return found;
        });
    }

    /** What the versions define under the same OID, each definition once. */
    List<Element> variants(Element definition) {
        Set<Element> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return versions.stream()
                .map(version -> version.ownOr(definition))
                .filter(seen::add)
                .toList();
    }

    /** Whether the definition repeats in any version. ODM 2.0 has several words for yes. */
    boolean repeats(Element definition) {
        return variants(definition).stream()
                .anyMatch(variant -> !List.of("", "No").contains(variant.get("Repeating")));
    }

    /** What a definition refers to in any version, by references of one kind. Each OID comes once. */
    List<Use> referenced(Element parent, String referenceName) {
        Map<String, Use> found = new LinkedHashMap<>();
        for (Element variant : variants(parent)) {
            for (Element reference : variant.references(referenceName)) {
                Element target = target(reference);
                if (target != null) {
                    found.putIfAbsent(target.oid(), new Use(reference, target));
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** The definition that a reference such as {@code ItemRef} names. If there is none, warns and returns null. */
    @Nullable
    Element target(Element reference) {
        String stem = reference.name().substring(0, reference.name().length() - "Ref".length());
        String kind = stem.equals("CodeList") ? stem : stem + "Def";
        String oid = reference.get(stem + "OID");
        Element found = definitions(kind).get(oid);
        if (found == null && brokenReferences.add(reference)) {
            diagnostics.warning(
                    "unknown-oid",
                    reference.span(),
                    "the file has no " + kind + " " + oid + ", so this reference is left out",
                    null);
        }
        return found;
    }
}
