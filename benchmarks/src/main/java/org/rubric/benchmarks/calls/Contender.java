package org.rubric.benchmarks.calls;

/** What evaluates a rule. */
public enum Contender {
    RUBRIC("Rubric"),
    INTERPRETED("Rubric, interpreted"),
    BARE_ROOT("Bare Truffle root"),
    SPEL("Compiled SpEL"),
    CEL("cel-java"),
    AVIATOR("Aviator"),
    MVEL("MVEL"),
    JEXL("JEXL"),
    JAVA("Plain Java");

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    boolean needsGraal() {
        return this == RUBRIC || this == BARE_ROOT;
    }
}
