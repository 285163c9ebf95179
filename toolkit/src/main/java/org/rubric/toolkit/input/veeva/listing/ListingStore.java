package org.rubric.toolkit.input.veeva.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.toolkit.completion.Cursor;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.MisplacedRowException;
import org.rubric.toolkit.input.packed.PackedNumbers;
import org.rubric.toolkit.input.table.Row;

/**
 * The rows of all listings by subject, in a few bytes each. One thread fills it, and then any number may build casebooks from it.
 *
 * <p>A casebook is complete only when the last file is read, and all casebooks together would take many times the memory.
 */
final class ListingStore {
    private final Study study;
    private final Map<String, SubjectRows> bySubject = new LinkedHashMap<>();
    private final List<Destination> destinations = new ArrayList<>();
    private final Map<Owners, Owners> sharedOwners = new HashMap<>();
    private final SiteZones clocks = new SiteZones();
    private Map<String, String> zonesBySite = Map.of();

    /** Where some rows of a file go: the slot at each level down to their form. */
    private record Destination(FormRows rows, int groupSlot, int eventSlot, int formSlot) {}

    /** What the rows say of a subject as a whole. A name that they do not give is empty, and the version is then 0. */
    record Owners(String study, String country, String site, long version) {
        Owners updatedBy(Owners later) {
            return new Owners(
                    later.study.isEmpty() ? study : later.study,
                    later.country.isEmpty() ? country : later.country,
                    later.site.isEmpty() ? site : later.site,
                    Math.max(version, later.version));
        }
    }

    /** Each row is its destination, its number in its file, two sequence numbers, and then what {@link FormRows} packs. */
    private static final class SubjectRows {
        final PackedNumbers numbers = new PackedNumbers();
        Owners owners;

        SubjectRows(Owners owners) {
            this.owners = owners;
        }
    }

    /** The keys of one row, all found to be valid. */
    record RowKeys(int destination, int eventGroupSequence, int formSequence, FormRows.Filled filled) {}

    ListingStore(Study study) {
        this.study = study;
    }

    /** Returns the number by which {@link RowKeys} name this place. */
    int addDestination(FormRows rows, RowPlacer.Place place) {
        destinations.add(new Destination(
                rows,
                study.schedule().slotOf(place.group().name()),
                place.group().slotOf(place.event().name()),
                place.event().slotOf(place.form().name())));
        return destinations.size() - 1;
    }

    /** Refuses a row that has its subject at another site than an earlier row has. */
    void add(String subject, Owners owners, RowKeys keys, Row row, int siteColumn) {
        SubjectRows rows = bySubject.computeIfAbsent(subject, key -> new SubjectRows(shared(owners)));
        if (!owners.equals(rows.owners)) {
            if (!owners.site.isEmpty() && !rows.owners.site.isEmpty() && !owners.site.equals(rows.owners.site)) {
                throw new MisplacedRowException(
                        siteColumn,
                        "an earlier row has this subject at site " + rows.owners.site + ", so this one is left out");
            }
            rows.owners = shared(rows.owners.updatedBy(owners));
        }
        rows.numbers.add(keys.destination);
        rows.numbers.add(row.number());
        rows.numbers.add(keys.eventGroupSequence);
        rows.numbers.add(keys.formSequence);
        destinations
                .get(keys.destination)
                .rows
                .pack(row, keys.filled, rows.numbers, (shown, instant) -> clocks.add(rows.owners.site, shown, instant));
    }

    private Owners shared(Owners owners) {
        return sharedOwners.computeIfAbsent(owners, first -> first);
    }

    /** Call once, after the last row. */
    void finish(InputListener listener) {
        zonesBySite = clocks.infer(study, listener);
    }

    /** In the order in which they first appear. */
    Set<String> subjects() {
        return bySubject.keySet();
    }

    /** Unpacks a subject's rows into a new casebook. The caller finishes the builder. */
    CasebookBuilder unpack(String subject, Consumer<ListingFile.Fault> faults) {
        SubjectRows rows = requireNonNull(bySubject.get(subject));
        Casebook casebook = emptyCasebook(subject, rows.owners);
        CasebookBuilder builder = new CasebookBuilder(casebook, faults);
        for (PackedNumbers.Cursor numbers = rows.numbers.new Cursor(); numbers.hasNext(); ) {
            Destination destination = destinations.get((int) numbers.next());
            builder.startRow(destination.rows.file(), numbers.next());
            Instance group = casebook.root().open(destination.groupSlot, (int) numbers.next());
            Instance form = group.open(destination.eventSlot, 1).open(destination.formSlot, (int) numbers.next());
            destination.rows.unpack(numbers, form, builder);
        }
        return builder;
    }

    /** Builds a subject's casebook, whose faults have already been told. */
    Casebook casebook(String subject) {
        CasebookBuilder builder = unpack(subject, alreadyTold -> {});
        builder.finish();
        return builder.casebook();
    }

    private Casebook emptyCasebook(String subject, Owners owners) {
        Casebook casebook = new Casebook(study, subject);
        casebook.setField(Owner.STUDY, Owner.NAME, owners.study);
        casebook.setField(Owner.COUNTRY, Owner.NAME, owners.country);
        casebook.setField(Owner.SITE, Owner.NAME, owners.site);
        casebook.setField(Owner.SITE, Owner.TIMEZONE, zonesBySite.getOrDefault(owners.site, ""));
        if (owners.version > 0) {
            casebook.setField(Owner.CASEBOOK, Owner.VERSION, owners.version);
        }
        return casebook;
    }
}
