package org.rubric.read;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.model.study.OdmSettings;
import org.rubric.syntax.SourceText;

/** Reads the {@code odm:} part of {@code study.yaml}. */
final class OdmSettingsReader {
    private OdmSettingsReader() {}

    static OdmSettings read(Section odm) {
        Map<String, Set<String>> notRequired = new LinkedHashMap<>();
        odm.get("not_required").members().forEach(version -> notRequired.put(version.name(), texts(version)));
        OdmSettings settings = new OdmSettings(
                texts(odm.get("studies")),
                List.copyOf(texts(odm.get("versions"))),
                texts(odm.get("optional_groups")),
                notRequired,
                texts(odm.get("integers")),
                texts(odm.get("numeric_codelists")));
        odm.finish();
        return settings;
    }

    private static Set<String> texts(Section list) {
        return list.sources().stream().map(SourceText::text).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
