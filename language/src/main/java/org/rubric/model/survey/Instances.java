package org.rubric.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Limits;

/**
 * The submissions that an eCOA reference selects with its fifth part, such as {@code [-1]} or {@code [1:5]}. A number
 * counts from the first submission, or if negative from the latest.
 *
 * @param several whether it gives a list
 */
public record Instances(List<Stretch> stretches, boolean several) {
    /** How many instances a range or a list may name. */
    public static final int MOST = 100_000;

    public static final Instances ALL = new Instances(List.of(new Stretch(1, -1)), true);
    public static final Instances LATEST = new Instances(List.of(new Stretch(-1, -1)), false);

    private static final Pattern STRETCH = Pattern.compile("\\s*([-+]?[0-9]{1,9})\\s*(?::\\s*([-+]?[0-9]{1,9})\\s*)?");

    /** The instances from one through another. */
    public record Stretch(int from, int to) {
        IntStream positions(int count) {
            int first = position(from, count);
            int last = position(to, count);
            boolean backwards = first > last && (from < 0) == (to < 0);
            return backwards
                    ? IntStream.rangeClosed(last, first).map(each -> first + last - each)
                    : IntStream.rangeClosed(first, last);
        }

        boolean includesLatest(int count) {
            if (from > 0 && to < 0) {
                return to == -1 && from <= count;
            }
            return from < 0 ? from == -1 || to == -1 : Math.min(from, to) <= count && count <= Math.max(from, to);
        }
    }

    /** Reads what stands between the brackets. */
    public static Instances parse(String text) {
        if (text.strip().equals("*")) {
            return ALL;
        }
        List<Stretch> stretches = new ArrayList<>();
        long named = 0;
        for (String part : text.split(";", -1)) {
            Stretch stretch = stretch(part, text);
            stretches.add(stretch);
            named += (stretch.from < 0) == (stretch.to < 0) ? Math.abs(stretch.to - stretch.from) + 1 : 1;
        }
        if (named > MOST) {
            throw new InvalidValueException("this names more instances than the limit of " + Limits.show(MOST)
                    + "; [*] names all that there are");
        }
        return new Instances(List.copyOf(stretches), stretches.size() > 1 || text.contains(":"));
    }

    private static Stretch stretch(String part, String whole) {
        Matcher ends = STRETCH.matcher(part);
        if (!ends.matches()) {
            throw new InvalidValueException(
                    "[" + whole + "] is not an instance; write one such as [1], [-1], [*], [1:5] or [1;3;5]");
        }
        int from = Integer.parseInt(ends.group(1));
        int to = ends.group(2) == null ? from : Integer.parseInt(ends.group(2));
        if (from == 0 || to == 0) {
            throw new InvalidValueException("there is no instance 0; the first is [1] and the latest is [-1]");
        } else if (from < 0 && to > 0) {
            throw new InvalidValueException(
                    "a range that starts at a negative instance must end at one, as [-7:-1] does");
        }
        return new Stretch(from, to);
    }

    /** The position, from 1, of an instance among this many submissions. It is out of range if the instance is missing. */
    public static int position(int instance, int count) {
        return instance > 0 ? instance : count + 1 + instance;
    }

    /** The position of each instance among this many submissions, in the order in which they are written. */
    public IntStream positions(int count) {
        return stretches.stream().flatMapToInt(stretch -> stretch.positions(count));
    }

    /** Whether these instances include the latest of this many submissions. */
    public boolean includesLatest(int count) {
        for (Stretch stretch : stretches) {
            if (stretch.includesLatest(count)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a submission can be among these at the moment when it arrives. */
    public boolean canIncludeLatest() {
        return stretches.stream().anyMatch(stretch -> stretch.to > 0 || stretch.to == -1 || stretch.from == -1);
    }
}
