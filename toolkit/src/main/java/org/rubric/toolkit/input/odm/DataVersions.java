package org.rubric.toolkit.input.odm;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.OdmSettings;
import org.rubric.model.value.Blank;

/** Remembers which forms and item groups a subject's data had, and the metadata version that it last gave for each. */
final class DataVersions {
    private final Map<Instance, String> versions = new HashMap<>();

    void record(Instance part, String version) {
        versions.put(part, version);
    }

    boolean has(Instance part) {
        return versions.containsKey(part);
    }

    void forget(Instance part) {
        versions.remove(part);
    }

    /**
     * Tells the rules what was recorded. Each group gets its version, and a required item is marked as left blank on
     * purpose if its version does not require it, or if its group is optional and absent.
     */
    void applyTo(Casebook casebook) {
        OdmSettings settings = casebook.study().settings().odm();
        if (settings.versions().isEmpty() && settings.optionalGroups().isEmpty()) {
            return;
        }
        casebook.root().visit(Level.ITEM_GROUP, instance -> {
            if (instance.definition() instanceof ItemGroup group) {
                apply(settings, instance, group);
            }
        });
    }

    private void apply(OdmSettings settings, Instance instance, ItemGroup group) {
        String version = versions.getOrDefault(instance, versions.getOrDefault(instance.parent(), ""));
        String path = instance.parent().definition().name() + "." + group.name();
        boolean absent = !has(instance) && settings.optionalGroups().contains(path);
        Set<String> notRequired = settings.notRequired().getOrDefault(version, Set.of());
        for (Item item : group.items()) {
            if (item.name().equals(OdmSettings.VERSION_ITEM)) {
                instance.setValue(item.slot(), version.isEmpty() ? Blank.BLANK : version);
            } else if (item.checks().required()
                    && Blank.is(instance.value(item.slot()))
                    && (absent || notRequired.contains(path + "." + item.name()))) {
                instance.setField(item.slot(), Field.LEFT_BLANK, true);
            }
        }
    }
}
