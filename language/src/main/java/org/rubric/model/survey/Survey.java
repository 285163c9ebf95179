package org.rubric.model.survey;

import java.util.Map;

/** A survey. Each of its maps is by name, in the order of the file. */
public record Survey(
        String name, Map<String, Block> blocks, Map<String, Condition> conditions, Map<String, Score> scores) {}
