package org.rubric.model.survey;

import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One participant's submissions in one {@link Series}, by datetime, as they were at the time of the submission that was
 * added last.
 */
public final class Timeline {
    private Scoresheet[] sheets = new Scoresheet[4];
    private int size;
    private int count;
    private boolean endsWithTrigger;

    /**
     * Moves to the time of a submission, and adds it if it belongs to this series. A submission that comes in order
     * needs no search.
     */
    public void moveTo(Scoresheet trigger, boolean belongs) {
        Instant moment = (Instant) trigger.datetime();
        count = size;
        while (count > 0 && ((Instant) sheets[count - 1].datetime()).isAfter(moment)) {
            count--;
        }
        endsWithTrigger = belongs;
        if (belongs) {
            if (size == sheets.length) {
                sheets = Arrays.copyOf(sheets, 2 * size);
            }
            System.arraycopy(sheets, count, sheets, count + 1, size - count);
            sheets[count++] = trigger;
            size++;
        }
    }

    /** Removes the submission that the last move added, if it added one. */
    public void takeBack() {
        if (endsWithTrigger) {
            System.arraycopy(sheets, count, sheets, count - 1, size - count);
            count--;
            size--;
            endsWithTrigger = false;
        }
    }

    /** How many submissions there were at that moment. */
    public int count() {
        return count;
    }

    /** Whether the latest of them is the one that rules now run for. */
    public boolean endsWithTrigger() {
        return endsWithTrigger;
    }

    /** The submission at a position from 1, or null if there was none. */
    public @Nullable Scoresheet at(int position) {
        return position >= 1 && position <= count ? sheets[position - 1] : null;
    }
}
