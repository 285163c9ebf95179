package org.rubric.read;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Entry;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Link;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Study;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Suggestions;

/** Reads a casebook from one line of JSON. A value that does not fit is a fault, and stays blank. */
public final class CasebookReader {
    static final String SUBJECT = "subject";
    static final String DATA = "data";
    static final String LINKS = "links";
    static final String SEEN = "seen";
    static final String LIVE = "live";
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(SUBJECT, DATA, LINKS, SEEN, LIVE),
                    Stream.of(Owner.values()).map(Owner::key))
            .toList();

    private final Casebook casebook;
    private final List<Fault> faults = new ArrayList<>();

    /**
     * What a line held.
     *
     * @param casebook null if the line is no casebook at all
     * @param live what a live casebook saved of its own state
     */
    public record Result(@Nullable Casebook casebook, List<Fault> faults, Map<?, ?> live) {}

    /** Something in a line that could not be read. */
    public record Fault(@Nullable String subject, @Nullable String target, String message) {
        /** The message, after the path that it is about. */
        public String sentence() {
            return target == null ? message : target + ": " + message;
        }
    }

    private CasebookReader(Casebook casebook) {
        this.casebook = casebook;
    }

    public static Result read(Study study, String line) {
        try {
            return read(study, members(Json.parse(line), "a casebook"));
        } catch (InvalidValueException e) {
            return unusable(e.getMessage());
        }
    }

    /** Reads a line that is already parsed. */
    public static Result read(Study study, Map<?, ?> line) {
        Object subject = line.get(SUBJECT);
        if (!(subject instanceof String || subject instanceof Long)
                || subject.toString().isBlank()) {
            return unusable("this casebook has no \"subject\"");
        }
        CasebookReader reader = new CasebookReader(new Casebook(study, subject.toString()));
        reader.fill(line);
        return new Result(reader.casebook, reader.faults, line.get(LIVE) instanceof Map<?, ?> live ? live : Map.of());
    }

    private static Result unusable(String message) {
        return new Result(null, List.of(new Fault(null, null, message)), Map.of());
    }

    private void fill(Map<?, ?> line) {
        for (Object key : line.keySet()) {
            if (!KEYS.contains(key.toString())) {
                fault(null, Suggestions.withHint("a casebook has no key \"" + key + "\"", key.toString(), KEYS));
            }
        }
        // The site is read first, because datetimes need its zone.
        for (Owner owner : Owner.values()) {
            each(
                    line.get(owner.key()),
                    owner.key(),
                    "@" + owner.variable() + ".",
                    (name, value) -> ownerField(owner, name, value));
        }
        ZoneId zone = casebook.siteZone();
        List<Runnable> afterwards = new ArrayList<>();
        each(line.get(DATA), DATA, "", (path, value) -> store(address(path), value, zone, afterwards));
        afterwards.forEach(Runnable::run);
        links(line.get(LINKS));
        each(line.get(SEEN), SEEN, "", (path, byRule) -> seen(address(path), byRule, zone));
    }

    /** A refused unit or status must not leave its default in force: the quantity is blank, and the form is not submitted. */
    private void store(Address address, Object value, ZoneId zone, List<Runnable> afterwards) {
        Instance instance = address.open(casebook);
        Item item = address.item();
        try {
            if (item != null
                    && (address.field() == null || address.field() == Field.VALUE)
                    && instance.isSet(item.slot())) {
                throw new InvalidValueException("another key has already given this item, and its value is kept");
            }
            Entry.of(address, value, zone).store(casebook);
        } catch (InvalidValueException e) {
            if (item != null && address.field() == Field.UNIT) {
                afterwards.add(() -> instance.setValue(item.slot(), Blank.BLANK));
            } else if (address.field() == Field.FORM_STATUS) {
                instance.setField(Instance.ITSELF, Field.FORM_STATUS, FormStatus.IN_PROGRESS);
            }
            throw e;
        }
    }

    private void each(@Nullable Object object, String key, String prefix, BiConsumer<String, Object> reader) {
        if (object != null) {
            attempt(
                    null,
                    () -> members(object, "\"" + key + "\"")
                            .forEach((name, value) -> attempt(
                                    prefix + name,
                                    () -> reader.accept(name.toString(), requireNonNullElse(value, Blank.BLANK)))));
        }
    }

    private void ownerField(Owner owner, String name, Object value) {
        Kind kind = owner.kindOf(name);
        if (kind == null) {
            throw new InvalidValueException(
                    Suggestions.withHint("@" + owner.variable() + " has no field " + name, name, owner.fields()));
        }
        if (Kind.of(value) == Kind.UNKNOWN) {
            throw new InvalidValueException("a field holds a single value");
        }
        ZoneId zone = casebook.study().settings().zone();
        Object accepted = kind == Kind.UNKNOWN
                ? value instanceof String text ? requireNonNullElse(Temporals.parseIso(text, zone), value) : value
                : ItemType.of(kind).accept(kind == Kind.TEXT && value instanceof Long ? value.toString() : value, zone);
        if (accepted instanceof String text && name.equals(Owner.TIMEZONE)) {
            Temporals.zone(text);
        } else if (accepted instanceof String text && name.equals(Owner.SUBJECT_STATUS)) {
            accepted = SubjectStatus.parse(text).label();
        }
        casebook.setField(owner, name, accepted);
    }

    private void links(@Nullable Object links) {
        for (Object link :
                links instanceof List<?> list ? list : Stream.ofNullable(links).toList()) {
            if (link instanceof List<?> pair
                    && pair.size() == 2
                    && pair.get(0) instanceof String from
                    && pair.get(1) instanceof String to) {
                attempt(from, () -> Link.between(casebook, from, to).store(casebook));
            } else {
                fault(null, "\"links\" must be a list of pairs of form paths");
            }
        }
    }

    private void seen(Address address, Object byRule, ZoneId zone) {
        Instance group = address.find(casebook);
        Item item = address.item();
        if (group == null || item == null) {
            throw new InvalidValueException("\"seen\" names something that is not an item in the data");
        }
        members(byRule, "each entry of \"seen\"")
                .forEach((rule, value) -> casebook.seen()
                        .remember(
                                group,
                                new SeenValues.Watch(rule.toString(), item),
                                (item.type().units() == null ? item.type() : ItemType.of(Kind.TEXT))
                                        .accept(requireNonNullElse(value, Blank.BLANK), zone)));
    }

    private Address address(String path) {
        return Address.parse(casebook.study().schedule(), path);
    }

    private static Map<?, ?> members(@Nullable Object object, String what) {
        if (object instanceof Map<?, ?> members) {
            return members;
        }
        throw new InvalidValueException(what + " must be a JSON object, in { }");
    }

    private void attempt(@Nullable String target, Runnable step) {
        try {
            step.run();
        } catch (InvalidValueException e) {
            fault(target, e.getMessage());
        }
    }

    private void fault(@Nullable String target, String message) {
        faults.add(new Fault(casebook.subject(), target, message));
    }
}
