package org.rubric.toolkit.input.odm;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.study.Event;
import org.rubric.model.study.EventGroup;
import org.rubric.model.study.Form;
import org.rubric.model.study.Heading;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.input.DataFile;

/** Reads ODM metadata as a design. Each event gets an event group of its own name. */
public final class OdmDesign {
    /** The event of a study that has forms but no events. */
    static final String ONLY_EVENT = "Study";

    /** The attribute in which REDCap gives its own name for a form. */
    static final String REDCAP_FORM = Element.VENDOR + "FormName";

    private final Metadata metadata;
    private final Diagnostics diagnostics;
    private final OdmItems items;
    private final OdmRules rules = new OdmRules();
    private final OdmForms forms;
    private final Set<String> eventsRepeatingInRedcap;

    private OdmDesign(Metadata metadata, Diagnostics diagnostics) {
        this.metadata = metadata;
        this.diagnostics = diagnostics;
        this.items = new OdmItems(metadata, diagnostics);
        this.forms = new OdmForms(metadata, items, rules, vendorValues("RepeatingInstrument", "RepeatInstrument"));
        this.eventsRepeatingInRedcap = vendorValues("RepeatingEvent", "UniqueEventName");
    }

    private Set<String> vendorValues(String element, String attribute) {
        return metadata.within(Element.VENDOR + element)
                .map(found -> found.get(Element.VENDOR + attribute))
                .filter(value -> !value.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Reads the first study of the file that has items, together with its sites. */
    public static Study read(Path path, Diagnostics diagnostics) {
        List<Element> studies = studies(path);
        Element first = studies.stream()
                .filter(study -> study.all("MetaDataVersion").stream()
                        .anyMatch(version -> version.all("ItemDef").stream()
                                .anyMatch(item -> !item.oid().isEmpty())))
                .findFirst()
                .orElseThrow(() -> new UnreadableFileException(
                        path + " has no metadata, so there is no design to check its data against\n"
                                + "Name the file with the metadata first: rubric run METADATA.xml " + path));
        StudyLinks links = new StudyLinks();
        studies.forEach(study -> links.add(study.oid(), study));
        Set<String> own = links.withLinked(List.of(first.oid()));
        studies.stream()
                .filter(study -> !own.contains(study.oid()))
                .forEach(other -> diagnostics.warning(
                        "unused-items",
                        other.span(),
                        "study " + other.oid() + " is left out, because it is neither study " + first.oid()
                                + " nor one of its sites",
                        "to check it, export it to a file of its own"));
        List<Element> ownStudies =
                studies.stream().filter(study -> own.contains(study.oid())).toList();
        return new OdmDesign(new Metadata(ownStudies, diagnostics), diagnostics).study();
    }

    private static List<Element> studies(Path path) {
        List<Element> studies = new ArrayList<>();
        try (OdmFile file = OdmFile.open(new DataFile(path, true))) {
            if (!file.isOdm()) {
                throw new UnreadableFileException(path + " is not a file of rules: it is XML, but not CDISC ODM");
            }
            // Metadata comes first, so the data of a large file need not be read.
            for (String name = file.nextChild();
                    name != null && (studies.isEmpty() || !name.equals(FileOutline.CLINICAL_DATA));
                    name = file.nextChild()) {
                if (name.equals("Study")) {
                    studies.add(file.element(inner -> !inner.equals(FileOutline.CLINICAL_DATA)));
                } else {
                    file.skip();
                }
            }
        }
        return studies;
    }

    private Study study() {
        Element main = metadata.mainStudy();
        String name = Stream.concat(
                        main.within("StudyName").map(Element::text), Stream.of(main.get("StudyName"), main.oid()))
                .map(String::strip)
                .filter(written -> !written.isEmpty())
                .findFirst()
                .orElse(ONLY_EVENT);
        formDefinitions().forEach(forms::form);
        List<EventGroup> groups = events().stream().map(this::event).toList();
        if (groups.isEmpty()) {
            Heading only = new Heading(ONLY_EVENT, ONLY_EVENT, main.span());
            groups = List.of(group(only, false, List.copyOf(forms.all().values())));
        }
        rules.addForeign(metadata);
        warnOfUnplacedItems();
        return new Study(
                name,
                Study.Settings.DEFAULT.withOdm(settings()),
                new Schedule(new Heading(name, name, main.span()), groups),
                forms.all(),
                items.units(),
                Map.of(),
                List.of(),
                rules.all());
    }

    private OdmSettings settings() {
        List<String> versions = metadata.versions().stream().map(Version::name).toList();
        return new OdmSettings(
                metadata.studies().stream()
                        .map(Element::oid)
                        .filter(oid -> !oid.isEmpty())
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                versions.size() > 1 ? versions : List.of(),
                forms.optionalGroups(),
                forms.notRequired(),
                items.integers(),
                items.numericCodelists());
    }

    /** ODM 2.0 has no {@code FormDef}. There, a form is an item group that is in no other. */
    private List<Element> formDefinitions() {
        if (!metadata.all("FormDef").isEmpty()) {
            return metadata.all("FormDef");
        }
        Set<String> inner = metadata.within("ItemGroupDef")
                .flatMap(group -> group.all("ItemGroupRef").stream())
                .map(reference -> reference.get("ItemGroupOID"))
                .collect(Collectors.toSet());
        boolean hasEvents = !metadata.all("StudyEventDef").isEmpty();
        return metadata.all("ItemGroupDef").stream()
                .filter(group -> !inner.contains(group.oid())
                        && (!hasEvents || group.get("Type").equals("Form")))
                .toList();
    }

    /** The events in the order of the protocol, and then those that it leaves out. */
    private List<Element> events() {
        Map<String, Element> events = new LinkedHashMap<>();
        Set<String> groupsSeen = new HashSet<>();
        Deque<Element> waiting = new ArrayDeque<>();
        metadata.versions().forEach(version -> waiting.addAll(version.parts("Protocol")));
        while (!waiting.isEmpty()) {
            Element holder = waiting.remove();
            metadata.referenced(holder, "StudyEventRef")
                    .forEach(use -> events.putIfAbsent(use.definition().oid(), use.definition()));
            // The protocol of ODM 2.0 lists groups of events, which may hold other groups.
            List<Metadata.Use> groups = metadata.referenced(holder, "StudyEventGroupRef");
            for (int i = groups.size() - 1; i >= 0; i--) {
                if (groupsSeen.add(groups.get(i).definition().oid())) {
                    waiting.addFirst(groups.get(i).definition());
                }
            }
        }
        metadata.all("StudyEventDef").forEach(event -> events.putIfAbsent(event.oid(), event));
        return List.copyOf(events.values());
    }

    /** An event refers to forms, or in ODM 2.0 to the item groups that stand for forms. */
    private EventGroup event(Element event) {
        List<Form> held = Stream.of("FormRef", "ItemGroupRef")
                .flatMap(kind -> metadata.referenced(event, kind).stream())
                .map(use -> forms.form(use.definition()))
                .distinct()
                .toList();
        return group(
                event.heading(event.get("Name")),
                metadata.repeats(event)
                        || eventsRepeatingInRedcap.contains(event.get(Element.VENDOR + "UniqueEventName")),
                held);
    }

    private static EventGroup group(Heading heading, boolean repeating, List<Form> held) {
        return new EventGroup(heading, repeating, List.of(new Event(heading, held, false, true, null)));
    }

    private void warnOfUnplacedItems() {
        Set<String> inValueLists = metadata.within("ValueListDef")
                .flatMap(list -> list.all("ItemRef").stream())
                .map(reference -> reference.get("ItemOID"))
                .collect(Collectors.toSet());
        List<Element> unplaced = metadata.all("ItemDef").stream()
                .filter(item -> !forms.isOnAForm(item) && !inValueLists.contains(item.oid()))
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
