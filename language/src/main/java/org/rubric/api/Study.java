package org.rubric.api;

import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;

/** A compiled study. It is immutable, and many threads may use it at once. */
public final class Study {
    private final Value study;

    Study(Value study) {
        this.study = study;
    }

    /** The name that its file gives it. */
    public String name() {
        return Values.member(study, "name").asString();
    }

    /** Runs every rule on a casebook, given as one line of JSON. What cannot be read in it gives a {@code data_error}. */
    public List<Outcome> run(String casebook) {
        return Outcome.allOf(Values.invoke(study, "run", casebook));
    }

    /** The same for a map with the keys of that line. */
    public List<Outcome> run(Map<String, ?> casebook) {
        return Outcome.allOf(Values.invoke(study, "run", casebook));
    }

    /** Opens an empty live casebook. */
    public Casebook create(String subject) {
        return open(Map.of("subject", subject));
    }

    /**
     * Opens a live casebook from a line of JSON, such as {@link Casebook#save} gives.
     *
     * @throws RuleException if anything in it cannot be read
     */
    public Casebook open(String casebook) {
        return new Casebook(Values.invoke(study, "open", casebook));
    }

    /** The same for a map with the keys of that line. */
    public Casebook open(Map<String, ?> casebook) {
        return new Casebook(Values.invoke(study, "open", casebook));
    }
}
