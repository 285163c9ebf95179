package org.rubric.interop;

import com.oracle.truffle.api.source.Source;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rubric.RubricContext;
import org.rubric.RubricLanguage;
import org.rubric.Settings;
import org.rubric.check.signal.CheckedJourneys;
import org.rubric.journey.JourneyProgram;
import org.rubric.journey.ParticipantState;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.nodes.Environment;
import org.rubric.nodes.Sources;
import org.rubric.nodes.host.Fields;
import org.rubric.read.JourneyReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** What a journey evaluates to: an object with its operations as members. */
public final class JourneyObject {
    private final JourneyProgram program;
    private final RubricContext context;
    private final Supplier<Environment> environment;

    private JourneyObject(JourneyProgram program, RubricContext context, Settings settings) {
        this.program = program;
        this.context = context;
        this.environment = settings.in(context).environment(context, ZoneOffset.UTC, Map.of());
    }

    /** The program of a journey in YAML. The files that it names are read at each evaluation, with the rights of that context. */
    public static Function<RubricContext, Object> parse(RubricLanguage language, Source source, Settings settings) {
        return context -> {
            Diagnostics diagnostics = Diagnostics.withoutLint();
            List<Journey> journeys = JourneyReader.read(
                    SourceText.of(source.getName(), source.getCharacters().toString()),
                    HostFiles.pathOf(source),
                    file -> HostFiles.read(context, file),
                    diagnostics);
            CheckedJourneys checked = CheckedJourneys.check(journeys, diagnostics);
            InvalidSourceException.throwIfErrors(journeys.isEmpty() ? "syntax" : "check", source, diagnostics);
            return load(language, context, checked, settings, diagnostics.list());
        };
    }

    public static Object load(
            RubricLanguage language,
            RubricContext context,
            CheckedJourneys checked,
            Settings settings,
            List<Diagnostic> warnings) {
        JourneyProgram program = new JourneyProgram(language, Sources.ofDesign(RubricLanguage.ID), checked);
        return new JourneyObject(program, context, settings).members(warnings);
    }

    private Fields members(List<Diagnostic> warnings) {
        return new Fields(Map.of(
                "name",
                program.main().name(),
                "diagnostics",
                Fields.ofDiagnostics(warnings),
                "participant",
                new Operation(context, 1, 1, in -> participant(new ParticipantState(in.text(0)))),
                "restore",
                new Operation(context, 1, 1, in -> participant(ParticipantState.restore(program, in.map(0)))),
                "replayEvents",
                new Operation(context, 1, 2, this::replay)));
    }

    /** For the toolkit. It takes one participant's events and returns the outcomes as Java objects, with no conversion. */
    private Object replay(HostArguments in) {
        return context.env()
                .asGuestValue(program.replay(
                        environment.get(),
                        List.of(in.java(0, TimedEvent[].class)),
                        in.count() > 1 ? in.java(1, RuleStatistics.class) : null));
    }

    private Fields participant(ParticipantState state) {
        return new JourneyParticipantObject(program, environment.get(), state).members(context);
    }
}
