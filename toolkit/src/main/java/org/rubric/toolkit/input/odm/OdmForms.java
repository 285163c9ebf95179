package org.rubric.toolkit.input.odm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Names;

/** Builds the forms of a design with their items, and has the items' checks written as rules. */
final class OdmForms {
    private final Metadata metadata;
    private final OdmItems items;
    private final OdmRules rules;
    private final Set<String> repeatingInRedcap;
    private final Map<String, Form> forms = new LinkedHashMap<>();
    private final Set<String> placedItems = new HashSet<>();
    private final Set<String> optionalGroups = new LinkedHashSet<>();
    private final Map<String, Set<String>> notRequired = new LinkedHashMap<>();

    OdmForms(Metadata metadata, OdmItems items, OdmRules rules, Set<String> repeatingInRedcap) {
        this.metadata = metadata;
        this.items = items;
        this.rules = rules;
        this.repeatingInRedcap = repeatingInRedcap;
    }

    /** The form for a {@code FormDef}, or for an {@code ItemGroupDef} that stands for a form. It is built once. */
    Form form(Element definition) {
        return forms.computeIfAbsent(Names.spell(definition.oid()), name -> {
            FormGroups groups = new FormGroups(metadata, definition);
            return new Form(
                    definition.heading(definition.get("Name")),
                    metadata.repeats(definition) || repeatingInRedcap.contains(definition.get(OdmDesign.REDCAP_FORM)),
                    groups.all().stream()
                            .map(group -> itemGroup(definition, groups, group))
                            .toList(),
                    false,
                    Set.of());
        });
    }

    private ItemGroup itemGroup(Element form, FormGroups groups, FormGroups.Group group) {
        String formName = Names.spell(form.oid());
        Heading heading = group.definition().heading(group.definition().get("Name"));
        String path = formName + "." + heading.name();
        List<Item> held = new ArrayList<>();
        boolean needsVersion = false;
        for (Metadata.Use use : metadata.referenced(group.definition(), "ItemRef")) {
            Element definition = use.definition();
            List<Version> excusing = metadata.versions().stream()
                    .filter(version -> !groups.has(group, version) || !isRequired(form, group, definition, version))
                    .toList();
            boolean required = excusing.size() < metadata.versions().size();
            String question = definition.textOf("Question");
            Item item = item(
                    definition.heading(question.isEmpty() ? definition.get("Name") : question),
                    held.size(),
                    items.type(definition),
                    required);
            held.add(item);
            placedItems.add(definition.oid());
            if (required) {
                excusing.forEach(version -> notRequired
                        .computeIfAbsent(version.name(), name -> new LinkedHashSet<>())
                        .add(path + "." + item.name()));
            }
            if (required && group.optional() && !group.repeating()) {
                optionalGroups.add(path);
            }
            needsVersion |= new ItemChecks(metadata, items, formName, heading.name(), item).addTo(rules, definition);
        }
        if (needsVersion) {
            Heading version = new Heading(OdmSettings.VERSION_ITEM, "Metadata version", heading.span());
            held.add(item(version, held.size(), ItemType.of(Kind.TEXT), false));
        }
        return new ItemGroup(heading, group.repeating(), held);
    }

    private static Item item(Heading heading, int slot, ItemType type, boolean required) {
        return new Item(heading, slot, type, false, new Item.Checks(required, null, null, true), null);
    }

    private static boolean isRequired(Element form, FormGroups.Group group, Element item, Version version) {
        Element reference = version.itemReference(group.definition(), item);
        Element definition = version.ownOr(item);
        // In OpenClinica the editions of a form share one group, and each item lists the editions that show it.
        String editions = definition.get(Element.VENDOR + "FormOIDs");
        return reference != null
                && reference.get("Mandatory").equals("Yes")
                && !group.conditional()
                && !OdmRules.isConditional(new Metadata.Use(reference, definition))
                && (editions.isEmpty() || List.of(editions.split(",")).contains(form.oid()));
    }

    /** The forms built so far, by name. */
    Map<String, Form> all() {
        return forms;
    }

    boolean isOnAForm(Element item) {
        return placedItems.contains(item.oid());
    }

    /** See {@link OdmSettings#optionalGroups}. */
    Set<String> optionalGroups() {
        return optionalGroups;
    }

    /** See {@link OdmSettings#notRequired}. */
    Map<String, Set<String>> notRequired() {
        return notRequired;
    }
}
