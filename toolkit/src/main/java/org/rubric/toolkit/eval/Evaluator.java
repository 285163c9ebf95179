package org.rubric.toolkit.eval;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.rubric.check.CheckedScript;
import org.rubric.check.TermWatcher;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Coverage;
import org.rubric.model.outcome.Explainer;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.Submission;

/** One polyglot context, in which studies and formulas are made ready to run. */
public final class Evaluator implements AutoCloseable {
    private static final String LANGUAGE = "rubric";
    private static final String WARN_INTERPRETER = "engine.WarnInterpreterOnly";

    private final Context context;
    private final CompilationLog compilations = new CompilationLog();

    private Evaluator(Map<String, String> options, boolean countsCompilations) {
        Context.Builder builder =
                Context.newBuilder(LANGUAGE).option(WARN_INTERPRETER, "false").options(options);
        if (countsCompilations && hasCompiler()) {
            builder.option("engine.TraceCompilation", "true").logHandler(compilations);
        }
        context = builder.build();
    }

    /** For a run in which all subjects see the same time. */
    public static Evaluator at(Instant now, ZoneId zone, boolean countsCompilations) {
        return new Evaluator(new Settings(now.toString(), zone.getId(), null).options(), countsCompilations);
    }

    /** For formulas, each of which has its own settings. */
    public static Evaluator forFormulas(boolean countsCompilations) {
        return new Evaluator(Map.of(), countsCompilations);
    }

    /** What runs the study's rules on one casebook. Many threads may call it at once. */
    public Function<Casebook, List<Outcome>> study(CheckedStudy study, @Nullable RuleStatistics statistics) {
        Value run = load(study.design().name(), study).getMember("runCasebook");
        return casebook ->
                (statistics == null ? run.execute(casebook) : run.execute(casebook, statistics)).asHostObject();
    }

    /** Returns a function that opens a line of JSON as a live casebook of the study. */
    public Function<String, LiveCasebook> liveCasebooks(CheckedStudy study) {
        Value loaded = load(study.design().name(), study);
        return line -> new LiveCasebook(loaded, line);
    }

    /** What scores one submission. */
    public Function<Submission, List<Outcome>> survey(CheckedSurvey survey, @Nullable RuleStatistics statistics) {
        Value run = load(survey.design().name(), survey).getMember("runSubmission");
        return submission ->
                (statistics == null ? run.execute(submission) : run.execute(submission, statistics)).asHostObject();
    }

    /** What runs a collection on all of one participant's submissions, in their order. Many threads may call it at once. */
    public Function<List<ScheduledSubmission>, List<Outcome>> collection(
            CheckedCollection collection, boolean showsRestricted, @Nullable RuleStatistics statistics) {
        Value run = load(collection.design().name(), collection).getMember("runSubmissions");
        return history -> {
            Object submissions = history.toArray(ScheduledSubmission[]::new);
            return (statistics == null
                            ? run.execute(submissions, showsRestricted)
                            : run.execute(submissions, showsRestricted, statistics))
                    .asHostObject();
        };
    }

    /** What replays one participant's events. Many threads may call it at once. */
    public Function<List<TimedEvent>, List<Outcome>> journey(
            CheckedJourneys journeys, @Nullable RuleStatistics statistics) {
        Value replay = load(journeys.main().name(), journeys).getMember("replayEvents");
        return history -> {
            Object events = history.toArray(TimedEvent[]::new);
            return (statistics == null ? replay.execute(events) : replay.execute(events, statistics)).asHostObject();
        };
    }

    private Value load(String name, Object checkedDesign) {
        return load(name, checkedDesign, Map.of());
    }

    private Value load(String name, Object checkedDesign, Map<String, String> options) {
        Source.Builder source = Source.newBuilder(LANGUAGE, "", name).mimeType("application/x-rubric-design");
        options.forEach(source::option);
        return context.eval(source.buildLiteral()).execute(checkedDesign);
    }

    /** A formula as a function of its data. One that has errors gives them each time. */
    public Formula formula(ExpressionDialect dialect, String name, String text, Settings settings) {
        Source.Builder source = Source.newBuilder(LANGUAGE, text, name)
                .mimeType("application/x-rubric-" + dialect.word())
                .option("rubric.function", "true");
        settings.options().forEach(source::option);
        return Formula.of(context, source.buildLiteral());
    }

    /** The same for an expression that is already checked. */
    public Formula formula(CheckedScript script, Settings settings) {
        return Formula.of(load(script.name(), script, settings.options()));
    }

    /** Starts to report the values of terms, which makes every rule of this evaluator slower. */
    public TermWatcher termWatcher() {
        return instrument(TermWatcher.ID, TermWatcher.class);
    }

    public Explainer explainer() {
        return instrument(Explainer.ID, Explainer.class);
    }

    /** Starts to measure the coverage of the rules that are made ready from now on. */
    public Coverage coverage() {
        return instrument(Coverage.ID, Coverage.class);
    }

    private <T> T instrument(String id, Class<T> service) {
        return requireNonNull(context.getEngine().getInstruments().get(id)).lookup(service);
    }

    /** How many units Graal has compiled, if this evaluator was told to count them. */
    public int compiledUnits() {
        return compilations.units();
    }

    /** As {@code GraalVM CE, Java 25.0.3}. */
    public String runtime() {
        Engine engine = context.getEngine();
        return (compiles(engine) ? engine.getImplementationName() : "Truffle interpreter") + ", Java "
                + System.getProperty("java.version");
    }

    /** Whether Graal works in this JVM. An engine without it refuses the compiler's options, so ask before setting them. */
    public static boolean hasCompiler() {
        try (Engine engine =
                Engine.newBuilder().option(WARN_INTERPRETER, "false").build()) {
            return compiles(engine);
        }
    }

    private static boolean compiles(Engine engine) {
        return !engine.getImplementationName().equals("Interpreted");
    }

    @Override
    public void close() {
        context.close(true);
    }
}
