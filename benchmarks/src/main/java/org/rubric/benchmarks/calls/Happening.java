package org.rubric.benchmarks.calls;

import java.util.Map;

/** An event as a host has it. */
public record Happening(String code, String identifier, int scores, Map<String, Object> values) {}
