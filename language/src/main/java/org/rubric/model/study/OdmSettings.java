package org.rubric.model.study;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What ODM metadata says about its data, beyond the forms and rules. Only the reader of ODM data uses it.
 *
 * @param studies the OIDs of the study and of its sites; empty if they are not known
 * @param versions the metadata versions, if there are several. Data of any other version is held to the first
 * @param optionalGroups as {@code FORM.GROUP}. Their items are required only where the data has the group
 * @param notRequired for each version, the required items that it does not require, as {@code FORM.GROUP.ITEM}
 * @param integers the names of the items that hold whole numbers
 * @param numericCodelists the names of the codelists whose codes are numbers, so that {@code 01} is the code {@code 1}
 */
public record OdmSettings(
        Set<String> studies,
        List<String> versions,
        Set<String> optionalGroups,
        Map<String, Set<String>> notRequired,
        Set<String> integers,
        Set<String> numericCodelists) {
    /** The settings of a study that did not come from ODM. */
    public static final OdmSettings NONE = new OdmSettings(Set.of(), List.of(), Set.of(), Map.of(), Set.of(), Set.of());

    /** The item that holds the version of a group's data. Only a group whose checks differ between versions has it. */
    public static final String VERSION_ITEM = "odm_version__c";
}
