package org.rubric.toolkit.rules.script;

import java.util.Map;

/**
 * One record that a script runs on.
 *
 * @param source the fields that say where in a file it is
 */
public record ScriptRecord(Map<?, ?> members, Map<String, Object> source) {}
