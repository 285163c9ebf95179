package org.rubric.model.casebook;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;

/**
 * A full path as data writes it, with a sequence number at each repeating level: {@code $Logs.Logs.AE[2].AE.TERM}. It
 * ends at a part, an item, or a field of either.
 */
public record Address(
        List<Step> steps, @Nullable Item item, @Nullable Field field) {
    private static final Pattern SEQUENCE = Pattern.compile("\\[[1-9][0-9]{0,8}]");

    /** One level of an address. */
    public record Step(Definition part, int slot, int sequence) {}

    public static Address parse(Schedule schedule, String path) {
        if (!path.startsWith("$")) {
            throw new InvalidValueException("a path starts with $ and an event group");
        }
        return parse(List.of(), schedule, path.substring(1));
    }

    /** An address below this one, from a path that goes on where this one ends. */
    public Address resolve(String path) {
        return parse(steps, part(), path);
    }

    private static Address parse(List<Step> prefix, Definition start, String path) {
        List<Step> steps = new ArrayList<>(prefix);
        Definition part = start;
        Item item = null;
        Field field = null;
        for (String written : path.split("\\.", -1)) {
            int bracket = written.indexOf('[');
            String name = bracket < 0 ? written : written.substring(0, bracket);
            if (field != null
                    || name.isEmpty()
                    || name.contains("]")
                    || (bracket >= 0
                            && !SEQUENCE.matcher(written.substring(bracket)).matches())) {
                throw new InvalidValueException(
                        InvalidValueException.quote(written) + " cannot be a step of this path");
            }
            String digits = bracket < 0 ? null : written.substring(bracket + 1, written.length() - 1);
            Definition child = item == null ? part.child(name) : null;
            if (child != null) {
                steps.add(new Step(child, part.slotOf(name), sequence(child, digits)));
                part = child;
            } else if (digits == null && item == null && part instanceof ItemGroup group && group.slotOf(name) >= 0) {
                item = group.item(name);
            } else {
                field = field(part, item, written);
            }
        }
        return new Address(List.copyOf(steps), item, field);
    }

    private static int sequence(Definition part, @Nullable String digits) {
        if (digits == null && part.repeating()) {
            throw new InvalidValueException(
                    part + " repeats, so it needs a sequence number, as in " + part.name() + "[1]");
        }
        int sequence = digits == null ? 1 : Integer.parseInt(digits);
        if (sequence > 1 && !part.repeating()) {
            throw new InvalidValueException(part + " does not repeat");
        }
        return sequence;
    }

    private static Field field(Definition part, @Nullable Item item, String name) {
        Level level = item == null ? part.level() : Level.ITEM;
        Field field = Field.find(level, name);
        if (field != null) {
            return field;
        }
        boolean isField = item != null || name.endsWith("__v");
        throw new InvalidValueException(Suggestions.withHint(
                (item == null ? part : "item " + item.name()) + " has no "
                        + (isField ? "field" : level.below().word()) + " " + name,
                name,
                isField ? Field.of(level).stream().map(Field::spelling).toList() : part.names()));
    }

    /** The deepest part on the way. */
    public Definition part() {
        return steps.get(steps.size() - 1).part();
    }

    /** Whether it ends at a part of this level. */
    public boolean is(Level level) {
        return item == null && field == null && part().level() == level;
    }

    public @Nullable Instance find(Casebook casebook) {
        Instance instance = casebook.root();
        for (int i = 0; i < steps.size() && instance != null; i++) {
            instance = instance.find(steps.get(i).slot(), steps.get(i).sequence());
        }
        return instance;
    }

    /** The instance of the deepest part, made if need be. */
    public Instance open(Casebook casebook) {
        Instance instance = casebook.root();
        for (Step step : steps) {
            instance = instance.open(step.slot(), step.sequence());
        }
        return instance;
    }
}
