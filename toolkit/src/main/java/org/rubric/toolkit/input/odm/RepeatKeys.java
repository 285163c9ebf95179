package org.rubric.toolkit.input.odm;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Definition;
import org.rubric.model.value.InvalidValueException;

/** Gives one subject's repeat keys their sequence numbers. A numeric key keeps its number, and any other key gets the next. */
final class RepeatKeys {
    private static final Pattern NUMBER = Pattern.compile("0*[1-9][0-9]{0,7}");

    private final Map<Place, Map<String, Integer>> known = new HashMap<>();

    private record Place(Instance parent, int slot) {}

    /**
     * The sequence number of a child.
     *
     * @param standsAlone whether a repeating child with no key is a new instance each time
     */
    int sequence(Instance parent, int slot, String key, boolean standsAlone) {
        Definition part = parent.definition().children().get(slot);
        if (key.isEmpty() && !part.repeating()) {
            return 1;
        }
        Map<String, Integer> numbers = known.computeIfAbsent(new Place(parent, slot), place -> new HashMap<>());
        Integer number = key.isEmpty() && standsAlone ? null : numbers.get(key);
        if (number == null) {
            if (!part.repeating() && !numbers.isEmpty()) {
                throw new InvalidValueException(
                        part + " does not repeat, but has a second repeat key, " + InvalidValueException.quote(key));
            }
            number = part.repeating() ? unused(parent, slot, key) : 1;
            numbers.put(key, number);
        }
        return number;
    }

    /** The key as a sequence number, if it is a number and is free; otherwise the next number. */
    static int unused(Instance parent, int slot, String key) {
        if (NUMBER.matcher(key).matches() && parent.find(slot, Integer.parseInt(key)) == null) {
            return Integer.parseInt(key);
        }
        return parent.nextSequence(slot);
    }

    /** Frees the key of an instance that is removed. */
    void forget(Instance instance) {
        Map<String, Integer> numbers = known.get(new Place(instance.parent(), instance.slot()));
        if (numbers != null) {
            numbers.values().removeIf(number -> number == instance.sequence());
        }
    }
}
