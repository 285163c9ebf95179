package org.rubric.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;

/**
 * Compiles rules. Make one for the life of the application: any number of threads may use it and what it compiles.
 *
 * <pre>{@code
 * try (Rubric rubric = Rubric.create()) {
 *     Rule high = rubric.compile("systolic > 140").orElseThrow();
 *     high.test(Map.of("systolic", 152));
 * }
 * }</pre>
 */
public final class Rubric implements AutoCloseable {
    private static final String LANGUAGE = "rubric";

    /** A rule calls only components and getters, whatever else this allows. */
    private static final HostAccess DATA_ACCESS = HostAccess.newBuilder()
            .allowPublicAccess(true)
            .allowArrayAccess(true)
            .allowListAccess(true)
            .allowMapAccess(true)
            .allowIterableAccess(true)
            .allowIteratorAccess(true)
            .build();

    /** For the files that a collection or a journey names. No rule can name a file. */
    private static final IOAccess READ_FILES = IOAccess.newBuilder()
            .fileSystem(FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem()))
            .build();

    private final Context context;
    private final Caller caller;
    private final Value signalSets;

    private Rubric(Context context, boolean hasOwnEngine) {
        this.caller = new Caller(context, hasOwnEngine);
        this.context = context;
        this.signalSets = context.eval(source("signals", "", "signal-set").buildLiteral());
    }

    /** With the system's clock, UTC, and blanks as null. */
    public static Rubric create() {
        return builder().build();
    }

    /** Starts one with other settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Compiles a formula whose names are members of the data that it will be given. */
    public Compilation<Rule> compile(String formula) {
        return compile(
                source("formula", formula, "formula").option("rubric.function", "true"),
                function -> new Rule(caller, function, false));
    }

    /** Compiles a signal, whose data is an event. */
    public Compilation<Rule> signal(String signal) {
        return compile(
                source("signal", signal, "signal").option("rubric.function", "true"),
                function -> new Rule(caller, function, true));
    }

    /** Compiles a condition, whose data is an event. */
    public Compilation<Rule> condition(String condition) {
        return compile(
                source("condition", condition, "condition").option("rubric.function", "true"),
                function -> new Rule(caller, function, true));
    }

    /** Compiles signals, by their names, into one set. */
    public Compilation<SignalSet> signals(Map<String, String> signals) {
        return compile(() -> signalSets.invokeMember("compile", signals), set -> new SignalSet(caller, set));
    }

    /**
     * Reads an event once, for any number of signals. It is the quickest kind of data for them.
     *
     * @throws RuleException if two keys differ only in letter case and disagree, or a field holds what it cannot
     */
    public Event event(Map<String, ?> fields) {
        return new Event(Values.invoke(signalSets, "eventInJava", fields).asHostObject());
    }

    /**
     * Compiles a journey from its YAML file, in UTF-8, with the journeys that it names from there.
     *
     * @throws IOException if the journey's own file cannot be read
     */
    public Compilation<Journey> journey(Path file) throws IOException {
        return compile(source(file.toString(), Files.readString(file), "journey"), Journey::new);
    }

    /**
     * Compiles a study from its YAML file, in UTF-8.
     *
     * @throws IOException if the file cannot be read
     */
    public Compilation<Study> study(Path file) throws IOException {
        return study(file.toString(), Files.readString(file));
    }

    /** Compiles a study from YAML text. The name stands for the file in problems. */
    public Compilation<Study> study(String name, String yaml) {
        return compile(source(name, yaml, "study"), Study::new);
    }

    /**
     * Compiles a survey from its JSON file, in UTF-8.
     *
     * @throws IOException if the file cannot be read
     */
    public Compilation<Survey> survey(Path file) throws IOException {
        return survey(file.toString(), Files.readString(file));
    }

    /** Compiles a survey from JSON text. The name stands for the file in problems. */
    public Compilation<Survey> survey(String name, String json) {
        return compile(source(name, json, "survey"), Survey::new);
    }

    /**
     * Compiles a collection from its YAML file, in UTF-8, with the surveys that it names from there.
     *
     * @throws IOException if the collection's own file cannot be read
     */
    public Compilation<SurveyCollection> collection(Path file) throws IOException {
        return compile(source(file.toString(), Files.readString(file), "collection"), SurveyCollection::new);
    }

    private static Source.Builder source(String name, String text, String dialect) {
        // What is compiled belongs to the caller, so the engine need not keep it too.
        return Source.newBuilder(LANGUAGE, text, name)
                .mimeType("application/x-rubric-" + dialect)
                .cached(false);
    }

    private <T> Compilation<T> compile(Source.Builder source, Function<Value, T> wrapper) {
        return compile(() -> context.eval(source.buildLiteral()), wrapper);
    }

    private static <T> Compilation<T> compile(Supplier<Value> compiler, Function<Value, T> wrapper) {
        try {
            Value compiled = compiler.get();
            return new Compilation<>(Optional.of(wrapper.apply(compiled)), Problem.allOf(compiled));
        } catch (PolyglotException e) {
            if (!e.isSyntaxError()) {
                throw e.isCancelled() ? RuleException.closed(e) : e;
            }
            return new Compilation<>(Optional.empty(), Problem.allOf(e.getGuestObject()));
        }
    }

    /** Stops any evaluation that is still running. Such an evaluation, and any later use of what was compiled, throws {@link IllegalStateException}. */
    @Override
    public void close() {
        caller.close();
    }

    /** The settings of a {@link Rubric}. */
    public static final class Builder {
        private final Context.Builder context =
                Context.newBuilder(LANGUAGE).allowHostAccess(DATA_ACCESS).allowIO(READ_FILES);

        private boolean hasEngine;

        private Builder() {}

        /** Fixes the clock. */
        public Builder now(Instant now) {
            context.option("rubric.now", now.toString());
            return this;
        }

        /** The zone in which a formula's datetimes become dates. A study has its own. */
        public Builder timezone(ZoneId zone) {
            context.option("rubric.timezone", zone.getId());
            return this;
        }

        /** Makes a blank number count as 0 in formulas. A study's rules each have their own setting. */
        public Builder blanksAsZero() {
            context.option("rubric.blanks", "as_zero");
            return this;
        }

        /** Runs on an engine that the host has set up, as for its options or instruments. Each call of a rule then enters the context, so that instruments see it, which costs a little time. */
        public Builder engine(Engine engine) {
            context.engine(engine);
            hasEngine = true;
            return this;
        }

        /** Opens the polyglot context. */
        public Rubric build() {
            if (!hasEngine) {
                // An ordinary JVM is the usual place for Rubric, so interpreting is nothing to warn of.
                context.option("engine.WarnInterpreterOnly", "false");
            }
            return new Rubric(context.build(), hasEngine);
        }
    }
}
