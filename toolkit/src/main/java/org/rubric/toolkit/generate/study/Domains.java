package org.rubric.toolkit.generate.study;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.study.OwnerReference;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.study.UnitList;
import org.rubric.model.survey.Bounds;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.UsualValues;

/**
 * The values that a site can enter in an item or a field.
 *
 * @param terms the expressions of the rule that reads it, whose constants suggest values
 */
record Domains(StudyIndex index, List<Term> terms) {
    private static final int DAYS_BETWEEN_EVENTS = 14;
    private static final int DAYS_BETWEEN_ROWS = 3;
    private static final int LATEST_USUAL_DAY = 420;
    private static final int MOST_DECIMALS = 6;

    /** Where noon in UTC is the same day, and midnight is not. The first that is not the study's own zone is used. */
    private static final List<String> OTHER_ZONES = List.of("America/New_York", "America/Los_Angeles");

    /** {@code variety} differs from one input to the next. */
    Domain of(Slot slot, int variety) {
        Item item = slot.item();
        Field field = slot.field();
        if (field == null || field.kind() == Kind.UNKNOWN) {
            return ofItem(slot.place(), requireNonNull(item), variety);
        }
        return switch (field) {
            case EVENT_DATE -> Domain.moment(Kind.DATE, day(slot.place()), false);
            case FORM_STATUS ->
                Domain.of(
                        List.of(FormStatus.IN_PROGRESS, FormStatus.IN_EDIT, FormStatus.BLANK, FormStatus.PLANNED),
                        FormStatus.IN_PROGRESS);
            // A form that says nothing else was submitted once.
            case SUBMIT_COUNTER -> Domain.number(2, 0, new Bounds(2, 99), Bounds.NONE);
            case UNIT, PREVIOUS_UNIT, SUBMITTED_UNIT -> {
                UnitList units = requireNonNull(requireNonNull(item).type().units());
                List<String> others = units.conversions().keySet().stream()
                        .filter(unit -> !unit.equals(units.standard()))
                        .toList();
                List<String> choices = field == Field.UNIT && !others.isEmpty()
                        ? others
                        : Stream.concat(others.stream(), Stream.of(units.standard()))
                                .toList();
                yield Domain.of(choices, choices.get(0));
            }
            default ->
                field.kind() == Kind.BOOLEAN
                        ? Domain.FLAG
                        : UsualValues.text(
                                named(read -> read instanceof CasebookReference path && path.field() == field),
                                variety);
        };
    }

    private List<Object> named(Predicate<Term> isRead) {
        return Terms.comparedWith(isRead, terms);
    }

    private Domain ofItem(Place place, Item item, int variety) {
        ItemType type = item.type();
        Predicate<Term> readsItem = read -> read instanceof CasebookReference path && item.equals(path.item());
        List<Object> named = named(readsItem);
        String name = item.name() + " " + item.heading().label();
        Bounds range = new Bounds(
                end(item.checks().min(), Double.NEGATIVE_INFINITY),
                end(item.checks().max(), Double.POSITIVE_INFINITY));
        if (type.codelist() != null && !type.codelist().labelsByCode().isEmpty()) {
            List<String> codes = List.copyOf(type.codelist().labelsByCode().keySet());
            return Domain.of(
                    codes, named.stream().filter(codes::contains).findFirst().orElse(codes.get(0)));
        } else if (type.kind() == Kind.NUMBER) {
            int decimals = type.decimals() != null
                    ? type.decimals()
                    : Terms.finestDecimals(terms.stream()
                            .flatMap(root -> comparisonsOf(readsItem, root))
                            .toList());
            return UsualValues.number(name, Math.min(MOST_DECIMALS, decimals), Bounds.NONE, range, named, variety);
        } else if (type.kind().isTemporal()) {
            LocalDate day = UsualValues.day(name, day(place).plusDays(item.slot() % 3));
            if (type.kind().hasDate() && !range.contains(Domain.position(day))) {
                day = LocalDate.ofEpochDay(
                        (long) (Double.isFinite(range.least()) ? range.least() + 1 : range.most() - 1));
            }
            return Domain.moment(type.kind(), day, type.largestUnknown());
        }
        return type.kind() == Kind.BOOLEAN ? Domain.of(List.of(true, false), true) : UsualValues.text(named, variety);
    }

    /** An item that states no decimals gets as many as the numbers that it is compared with. */
    private static Stream<Term> comparisonsOf(Predicate<Term> isRead, Term term) {
        if (Terms.comparison(term) != null && Terms.contains(term, isRead)) {
            return Stream.of(term);
        }
        return term.operands().stream().flatMap(operand -> comparisonsOf(isRead, operand));
    }

    private static double end(@Nullable Object bound, double open) {
        return Double.isNaN(Domain.position(bound)) ? open : Domain.position(bound);
    }

    /** Later visits and later rows have later days. */
    private LocalDate day(Place place) {
        Place event = place.ancestor(Level.EVENT);
        int position = index.events().indexOf(event.parent().sibling(1).child(event.part(), 1));
        int apart = Math.max(
                1,
                Math.min(
                        DAYS_BETWEEN_EVENTS,
                        LATEST_USUAL_DAY / 2 / index.events().size()));
        int days = apart
                * (position
                        + (event.parent().sequence() - 1)
                                * event.parent().part().children().size());
        for (Place row = place; Level.EVENT.isAbove(row.level()); row = row.parent()) {
            days += DAYS_BETWEEN_ROWS * (row.sequence() - 1);
        }
        return Domain.USUAL_DAY.plusDays(Math.min(days, LATEST_USUAL_DAY));
    }

    Domain of(OwnerReference read) {
        List<Object> named =
                named(other -> other instanceof OwnerReference && other.head().equals(read.head()));
        if (read.isStatus()) {
            return Domain.of(
                    Stream.of(SubjectStatus.values()).map(SubjectStatus::label).toList(),
                    SubjectStatus.ENROLLED.label());
        } else if (read.field().equals(Owner.TIMEZONE)) {
            List<Object> zones = Stream.concat(
                            named.stream().filter(ZoneId.getAvailableZoneIds()::contains),
                            OTHER_ZONES.stream()
                                    .filter(zone -> !zone.equals(index.study()
                                            .design()
                                            .settings()
                                            .zone()
                                            .getId()))
                                    .limit(1))
                    .toList();
            return Domain.of(zones, zones.get(0));
        } else if (read.type().kind() == Kind.BOOLEAN || named.stream().anyMatch(Boolean.class::isInstance)) {
            return Domain.FLAG;
        } else if (read.type().kind() == Kind.NUMBER || named.stream().anyMatch(Number.class::isInstance)) {
            return Domain.number(
                    2,
                    0,
                    new Bounds(read.field().equals(Owner.VERSION) ? 1 : 0, Double.POSITIVE_INFINITY),
                    Bounds.NONE);
        }
        return UsualValues.text(named, 0);
    }
}
