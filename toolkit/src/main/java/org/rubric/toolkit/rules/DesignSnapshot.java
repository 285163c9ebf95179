package org.rubric.toolkit.rules;

import java.util.List;

/** Everything that a file of rules declares, in a form that can be compared whatever kind of file it is. */
public record DesignSnapshot(String name, List<Declaration> declarations) {}
