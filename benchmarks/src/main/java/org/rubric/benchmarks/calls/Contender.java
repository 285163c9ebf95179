package org.rubric.benchmarks.calls;

/** What evaluates a rule. */
public enum Contender {
    RUBRIC("Rubric, compiled"),
    INTERPRETED("Rubric, interpreted"),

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
        return this == RUBRIC;
    }

    /** What its JVM needs besides the options of Graal. */
    String jvmOption() {
        return needsGraal() ? "-Dpolyglot.engine.CompilationFailureAction=ExitVM" : "-Dtruffle.UseFallbackRuntime=true";
    }
}
