package org.rubric.model.casebook;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;

/** What each rule that reads {@code has_value_changed__v} last saw of an item. */
public final class SeenValues {
    private final Map<Instance, Map<Watch, Object>> byGroup = new HashMap<>();

    /** One rule's view of one item. */
    public record Watch(String rule, Item item) {
        /** The value to compare. A quantity is compared with its unit, as text. */
        public Object valueIn(Instance group) {
            Object value = group.value(item.slot());
            UnitList units = item.type().units();
            if (units == null || value == Blank.BLANK) {
                return value;
            }
            return ValueText.of(value) + " "
                    + (group.field(item.slot(), Field.UNIT) instanceof String unit ? unit : units.standard());
        }
    }

    /** Whether the item differs from what the rule last saw. At first the rule has seen a blank. */
    public boolean hasChanged(Instance group, Watch watch) {
        return !watch.valueIn(group).equals(of(group).getOrDefault(watch, Blank.BLANK));
    }

    public void remember(Instance group, Watch watch, Object value) {
        byGroup.computeIfAbsent(group, key -> new LinkedHashMap<>()).put(watch, value);
    }

    public Map<Watch, Object> of(Instance group) {
        return Collections.unmodifiableMap(byGroup.getOrDefault(group, Map.of()));
    }

    void forget(Instance group) {
        byGroup.remove(group);
    }
}
