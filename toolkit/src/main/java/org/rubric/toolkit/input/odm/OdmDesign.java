package org.rubric.toolkit.input.odm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Names;

/** Reads ODM metadata as a design. ODM has no event groups, so each event gets one of its own name. */
public final class OdmDesign {
    /** The event of a study that has forms but no events. */
    private static final String ONLY_EVENT = "Study";

    private final Metadata metadata;
    private final Diagnostics diagnostics;
    private final OdmItems items;
    private final OdmRules rules = new OdmRules();
    private final Map<String, Form> forms = new LinkedHashMap<>();
    private final Set<String> placedItems = new HashSet<>();

    /** REDCap says in elements of its own which forms and events repeat. */
    private final Set<String> repeatingForms;

    private final Set<String> repeatingEvents;

    private OdmDesign(Metadata metadata, Diagnostics diagnostics) {
        this.metadata = metadata;
        this.diagnostics = diagnostics;
        this.items = new OdmItems(metadata);
        this.repeatingForms = vendorValues("RepeatingInstrument", "RepeatInstrument");
        this.repeatingEvents = vendorValues("RepeatingEvent", "UniqueEventName");
    }

    private Set<String> vendorValues(String element, String attribute) {
        return metadata.within(Element.VENDOR + element)
                .map(found -> found.get(Element.VENDOR + attribute))
                .filter(value -> !value.isEmpty())
                .collect(Collectors.toSet());
    }

    public static Study read(Path path, Diagnostics diagnostics) {
        List<Element> studies = new ArrayList<>();
        try (OdmFile file = OdmFile.open(path)) {
            if (!file.isOdm()) {
                throw new UnreadableFileException(path + " is not a file of rules: it is XML, but not CDISC ODM");
            }
            // Metadata comes first, so the data of a large file need not be read.
            for (String name = file.nextChild();
                    name != null && (studies.isEmpty() || !name.equals(OdmData.CLINICAL_DATA));
                    name = file.nextChild()) {
                if (name.equals("Study")) {
                    studies.add(file.element());
                } else {
                    file.skip();
                }
            }
        }
        Metadata metadata = new Metadata(studies, diagnostics);
        if (metadata.all("ItemDef").isEmpty()) {
            throw new UnreadableFileException(
                    path + " has no metadata, so there is no design to check its data against\n"
                            + "Name the file with the metadata first: rubric run METADATA.xml " + path);
        }
        return new OdmDesign(metadata, diagnostics).study();
    }

    private Study study() {
        String written = metadata.study()
                .within("StudyName")
                .map(name -> name.text().strip())
                .findFirst()
                .orElse("");
        String name = written.isEmpty() ? metadata.study().oid() : written;
        metadata.all("FormDef").forEach(this::form);
        List<EventGroup> groups = events().stream().map(this::event).toList();
        if (groups.isEmpty()) {
            groups = List.of(group(
                    new Heading(ONLY_EVENT, ONLY_EVENT, metadata.study().span()), false, List.copyOf(forms.values())));
        }
        rules.addForeign(metadata);
        warnOfUnplacedItems();
        return new Study(
                name,
                Study.Settings.DEFAULT,
                new Schedule(new Heading(name, name, metadata.study().span()), groups),
                forms,
                items.units(),
                Map.of(),
                List.of(),
                rules.all());
    }

    /** In the order of the protocol, then those that it leaves out. */
    private List<Element> events() {
        Map<String, Element> events = new LinkedHashMap<>();
        Stream.concat(
                        metadata.within("Protocol")
                                .flatMap(protocol -> metadata.referenced(protocol, "StudyEventRef").stream())
                                .map(Metadata.Use::definition),
                        metadata.all("StudyEventDef").stream())
                .forEach(event -> events.putIfAbsent(event.oid(), event));
        return List.copyOf(events.values());
    }

    /** Some producers put an item group where the form belongs, as ODM 2.0 does. */
    private EventGroup event(Element event) {
        List<Form> held = Stream.of("FormRef", "ItemGroupRef")
                .flatMap(kind -> metadata.referenced(event, kind).stream())
                .map(use -> form(use.definition()))
                .distinct()
                .toList();
        return group(
                event.heading(event.get("Name")),
                repeats(event) || repeatingEvents.contains(event.get(Element.VENDOR + "UniqueEventName")),
                held);
    }

    private static EventGroup group(Heading heading, boolean repeating, List<Form> held) {
        return new EventGroup(heading, repeating, List.of(new Event(heading, held, false, true, null)));
    }

    private Form form(Element form) {
        return forms.computeIfAbsent(Names.spell(form.oid()), name -> {
            List<ItemGroup> groups = new ArrayList<>();
            if (!form.all("ItemRef").isEmpty()) {
                groups.add(itemGroup(name, form, false, false));
            }
            metadata.referenced(form, "ItemGroupRef")
                    .forEach(use -> groups.add(
                            itemGroup(name, use.definition(), repeats(use.definition()), OdmRules.isConditional(use))));
            return new Form(
                    form.heading(form.get("Name")),
                    repeats(form) || repeatingForms.contains(form.get(Element.VENDOR + "FormName")),
                    groups,
                    false,
                    Set.of());
        });
    }

    private ItemGroup itemGroup(String form, Element group, boolean repeating, boolean conditional) {
        Heading heading = group.heading(group.get("Name"));
        List<Item> held = new ArrayList<>();
        for (Metadata.Use use : metadata.referenced(group, "ItemRef")) {
            Element definition = use.definition();
            String question = definition.textOf("Question");
            boolean required =
                    use.reference().get("Mandatory").equals("Yes") && !conditional && !OdmRules.isConditional(use);
            Item item = new Item(
                    definition.heading(question.isEmpty() ? definition.get("Name") : question),
                    held.size(),
                    items.type(definition),
                    false,
                    new Item.Checks(required, null, null, true),
                    null);
            held.add(item);
            placedItems.add(definition.oid());
            definition
                    .all("RangeCheck")
                    .forEach(check -> rules.addRange(new RangeCheck(check, form, heading.name(), item)));
        }
        return new ItemGroup(heading, repeating, held);
    }

    private static boolean repeats(Element definition) {
        return !List.of("", "No").contains(definition.get("Repeating"));
    }

    private void warnOfUnplacedItems() {
        List<Element> unplaced = metadata.all("ItemDef").stream()
                .filter(item -> !placedItems.contains(item.oid()))
                .toList();
        if (!unplaced.isEmpty()) {
            diagnostics.warning(
                    "unused-items",
                    unplaced.get(0).span(),
                    "no form has these items, so they are left out: "
                            + unplaced.stream().map(Element::oid).collect(Collectors.joining(", ")),
                    null);
        }
    }
}
