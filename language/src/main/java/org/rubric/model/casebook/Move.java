package org.rubric.model.casebook;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;

/** One step of a path, which leads from one instance of a casebook to others. */
public sealed interface Move {
    /** The existing instances that this step leads to, in the order of the casebook. */
    List<Instance> from(Instance start, Casebook casebook);

    /**
     * A child by its name.
     *
     * @param slot its slot, or {@link #VARIES} if that depends on the parent
     */
    record Slot(String name, int slot) {
        public static final int VARIES = -1;

        /** The slot under this parent, or a negative number if it has no such child. */
        public int in(Instance parent) {
            return slot == VARIES ? parent.definition().slotOf(name) : slot;
        }
    }

    /** Down to the child with a sequence number. */
    record Child(Slot child, int sequence) implements Move {
        @Override
        public List<Instance> from(Instance start, Casebook casebook) {
            int slot = child.in(start);
            return listOf(slot < 0 ? null : start.find(slot, sequence));
        }
    }

    /** Down to every instance of a child. */
    record Children(Slot child) implements Move {
        @Override
        public List<Instance> from(Instance start, Casebook casebook) {
            return all(start, child.in(start));
        }

        /**
         * Like {@link #from}, except that if a child contains one of the rule's current instances, only that child is
         * returned.
         */
        public Instance[] sharedWith(Instance start, Instance[] current, int[] sharers) {
            for (int sharer : sharers) {
                Instance candidate = current[sharer].ancestor(start.level().below());
                if (!candidate.equals(start)
                        && candidate.parent().equals(start)
                        && candidate.definition().name().equals(child.name())) {
                    return new Instance[] {candidate};
                }
            }
            return start.all(child.in(start));
        }
    }

    /** To the instance of the same part that has a sequence number. */
    record Peer(int sequence) implements Move {
        @Override
        public List<Instance> from(Instance start, Casebook casebook) {
            return listOf(start.parent().find(start.slot(), sequence));
        }
    }

    /** To every instance of the same part, this one included. */
    record Peers() implements Move {
        @Override
        public List<Instance> from(Instance start, Casebook casebook) {
            return all(start.parent(), start.slot());
        }
    }

    /** To the nearest instance of the same part, before or after. */
    record Neighbour(int direction) implements Move {
        @Override
        public List<Instance> from(Instance start, Casebook casebook) {
            return listOf(start.neighbour(direction));
        }
    }

    /** To the linked instances of a form. */
    record Linked(Form form) implements Move {
        @Override
        public List<Instance> from(Instance start, Casebook casebook) {
            return casebook.linked(start).stream()
                    .filter(other -> other.definition().equals(form))
                    .toList();
        }
    }

    /**
     * To the nearest earlier event.
     *
     * @param form what that event must have
     * @param item an item of the form that is read there
     * @param skipsBlanks whether to pass over an event that did not occur, or whose form or item was left blank on purpose
     */
    record PreviousEvent(@Nullable Form form, @Nullable Item item, boolean bySchedule, boolean skipsBlanks)
            implements Move {
        @Override
        public List<Instance> from(Instance start, Casebook casebook) {
            return listOf(before(start, candidates(casebook)));
        }

        /** The events that can be the previous one of another, earliest first. */
        public Instance[] candidates(Casebook casebook) {
            List<Instance> events = new ArrayList<>();
            casebook.root().visit(Level.EVENT, event -> {
                if (event.level() == Level.EVENT && (bySchedule || date(event) != null) && counts(event)) {
                    events.add(event);
                }
            });
            events.sort(this::compare);
            return events.toArray(new Instance[0]);
        }

        /** The last of the {@link #candidates} that comes before an event. */
        public @Nullable Instance before(Instance event, Instance[] candidates) {
            if (!bySchedule && date(event) == null) {
                return null;
            }
            int found = Arrays.binarySearch(candidates, event, this::compare);
            int previous = (found < 0 ? -found - 1 : found) - 1;
            return previous < 0 ? null : candidates[previous];
        }

        private int compare(Instance a, Instance b) {
            int byDate = bySchedule ? 0 : requireNonNull(date(a)).compareTo(requireNonNull(date(b)));
            return byDate == 0 ? Casebook.compare(a, b) : byDate;
        }

        private static @Nullable LocalDate date(Instance event) {
            return event.field(Instance.ITSELF, Field.EVENT_DATE) instanceof LocalDate date ? date : null;
        }

        private boolean counts(Instance event) {
            if (event.is(Instance.ITSELF, Field.DID_NOT_OCCUR)) {
                return !skipsBlanks && (form == null || event.definition().slotOf(form.name()) >= 0);
            }
            return form == null
                    || all(event, event.definition().slotOf(form.name())).stream()
                            .anyMatch(found -> !skipsBlanks || !isLeftBlank(found));
        }

        private boolean isLeftBlank(Instance found) {
            if (found.is(Instance.ITSELF, Field.LEFT_BLANK) || item == null) {
                return found.is(Instance.ITSELF, Field.LEFT_BLANK);
            }
            List<Instance> groups = found.children().stream()
                    .filter(group -> ((ItemGroup) group.definition()).items().contains(item))
                    .toList();
            return !groups.isEmpty() && groups.stream().allMatch(group -> group.is(item.slot(), Field.LEFT_BLANK));
        }
    }

    private static List<Instance> listOf(@Nullable Instance instance) {
        return instance == null ? List.of() : List.of(instance);
    }

    private static List<Instance> all(Instance parent, int slot) {
        return Arrays.asList(parent.all(slot));
    }
}
