package org.rubric.toolkit.input.veeva.listing;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.toolkit.input.InputListener;

/**
 * Works out each site's time zone, which neither a design workbook nor a listing states. The gap between a datetime and its
 * {@code _UTC} companion is the site's offset at that moment, and the zone is one that has all those offsets.
 */
final class SiteZones {
    /** Clocks change only at whole quarters of an hour. */
    private static final long QUARTER_SECONDS = Duration.ofMinutes(15).toSeconds();

    /** Many zones change their clocks together. These are tried first, so that the one chosen has a familiar name. */
    private static final List<String> FAMILIAR = List.of(
            "Europe/London",
            "Europe/Paris",
            "Europe/Athens",
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles",
            "Australia/Sydney",
            "Pacific/Auckland");

    private final Map<String, Set<Sighting>> bySite = new TreeMap<>();

    /** An offset in seconds, and the quarter of an hour in which a clock had it. */
    private record Sighting(long quarter, long offset) {
        boolean fits(ZoneRules rules) {
            return rules.getOffset(Instant.ofEpochSecond(quarter * QUARTER_SECONDS))
                            .getTotalSeconds()
                    == offset;
        }
    }

    /** Notes what a site's clock showed at an instant. */
    void add(String site, LocalDateTime shown, Instant instant) {
        bySite.computeIfAbsent(site, key -> new HashSet<>())
                .add(new Sighting(
                        Math.floorDiv(instant.getEpochSecond(), QUARTER_SECONDS),
                        Math.floorDiv(shown.toEpochSecond(ZoneOffset.UTC), 60) * 60
                                - Math.floorDiv(instant.getEpochSecond(), 60) * 60));
    }

    /** The name of each site's zone. Leaves out the sites whose zone the design states. */
    Map<String, String> infer(Study study, InputListener listener) {
        Map<String, String> zones = new HashMap<>();
        List<String> doubtful = new ArrayList<>();
        bySite.forEach((site, sightings) -> {
            if (!study.settings().sites().getOrDefault(site, Map.of()).containsKey(Owner.TIMEZONE)) {
                ZoneId zone = bestFit(sightings);
                zones.put(site, zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId());
                if (misfits(zone, sightings) > 0) {
                    doubtful.add(site + " (taken as " + zones.get(site) + ")");
                }
            }
        });
        if (!doubtful.isEmpty()) {
            listener.note(
                    "no one time zone fits all the datetimes of these sites, so a rule may put a time near midnight"
                            + " on the wrong day: " + String.join(", ", doubtful));
        }
        return zones;
    }

    /** A fixed offset if one fits, because the data then shows nothing of daylight saving. */
    private static ZoneId bestFit(Set<Sighting> sightings) {
        Stream<ZoneId> fixed = sightings.stream()
                .map(Sighting::offset)
                .distinct()
                .sorted()
                .filter(offset -> Math.abs(offset) <= ZoneOffset.MAX.getTotalSeconds())
                .map(offset -> ZoneOffset.ofTotalSeconds(offset.intValue()));
        Stream<ZoneId> named = Stream.concat(
                        FAMILIAR.stream(), ZoneId.getAvailableZoneIds().stream().sorted())
                .map(ZoneId::of);
        ZoneId best = ZoneOffset.UTC;
        long fewest = Long.MAX_VALUE;
        for (Iterator<ZoneId> zones = Stream.concat(fixed, named).iterator(); fewest > 0 && zones.hasNext(); ) {
            ZoneId zone = zones.next();
            long misfits = misfits(zone, sightings);
            if (misfits < fewest) {
                best = zone;
                fewest = misfits;
            }
        }
        return best;
    }

    private static long misfits(ZoneId zone, Set<Sighting> sightings) {
        ZoneRules rules = zone.getRules();
        return sightings.stream().filter(sighting -> !sighting.fits(rules)).count();
    }
}
