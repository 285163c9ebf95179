package org.rubric.model.survey;

import java.util.Map;

/**
 * A survey. Each of its maps is by name, in the order of the file.
 *
 * @param label its name if it has no label
 */
public record Survey(
        String name,
        String label,
        Map<String, Block> blocks,
        Map<String, Condition> conditions,
        Map<String, Validation> validations,
        Map<String, Score> scores) {}
