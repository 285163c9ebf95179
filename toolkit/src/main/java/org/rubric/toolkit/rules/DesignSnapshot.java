package org.rubric.toolkit.rules;

import java.util.List;

/**
 * What a file of rules declares, apart from the kind of file that it is written in.
 */
public record DesignSnapshot(String name, List<Declaration> declarations) {}
