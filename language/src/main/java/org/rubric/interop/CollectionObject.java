package org.rubric.interop;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rubric.RubricContext;
import org.rubric.RubricLanguage;
import org.rubric.Settings;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CollectionChecker;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.Sources;
import org.rubric.nodes.host.Fields;
import org.rubric.read.CollectionReader;
import org.rubric.read.LostAnswers;
import org.rubric.read.SubmissionReader;
import org.rubric.survey.CollectionProgram;
import org.rubric.survey.LiveParticipant;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** What a collection evaluates to: an object with its operations as members. */
public final class CollectionObject {
    private final CollectionProgram program;
    private final SurveyCollection design;
    private final RubricContext context;
    private final Supplier<Environment> environment;

    private CollectionObject(CollectionProgram program, RubricContext context, Settings settings) {
        this.program = program;
        this.design = program.collection().design();
        this.context = context;
        this.environment = settings.in(context).environment(context, design.zone(), Map.of());
    }

    /** The program of a collection in YAML. It reads the surveys at each evaluation, with the rights of that context. */
    public static Function<RubricContext, Object> parse(RubricLanguage language, Source source, Settings settings) {
        return context -> {
            Diagnostics diagnostics = Diagnostics.withoutLint();
            SurveyCollection collection = CollectionReader.read(
                    SourceText.of(source.getName(), source.getCharacters().toString()),
                    name -> HostFiles.read(context, HostFiles.pathOf(source).resolveSibling(name)),
                    diagnostics);
            CheckedCollection checked = collection == null ? null : CollectionChecker.check(collection, diagnostics);
            InvalidSourceException.throwIfErrors(collection == null ? "syntax" : "check", source, diagnostics);
            return load(language, context, requireNonNull(checked), settings, diagnostics.list());
        };
    }

    /** The object for a collection that is already checked. */
    public static Object load(
            RubricLanguage language,
            RubricContext context,
            CheckedCollection collection,
            Settings settings,
            List<Diagnostic> warnings) {
        return new CollectionObject(
                        new CollectionProgram(language, Sources.ofDesign(RubricLanguage.ID), collection),
                        context,
                        settings)
                .members(warnings);
    }

    private Fields members(List<Diagnostic> warnings) {
        Map<String, Object> surveys = new LinkedHashMap<>();
        design.surveys()
                .forEach((name, survey) -> surveys.put(
                        name, new SurveyObject(program.survey(survey), context, environment).members(List.of())));
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("name", design.name());
        members.put("surveys", surveys);
        members.put("rules", design.rules().stream().map(SurveyRule::name).toList());
        members.put("diagnostics", Fields.ofDiagnostics(warnings));
        members.put(
                "participant",
                new Operation(context, 1, 2, in -> participant(in.text(0), in.count() > 1 && showsRestricted(in))));
        members.put("runSubmissions", new Operation(context, 2, 3, this::runSubmissions));
        return new Fields(members);
    }

    private static boolean showsRestricted(HostArguments arguments) {
        if (arguments.data(1) instanceof Boolean shows) {
            return shows;
        }
        throw new InvalidValueException("argument 2 must be true or false");
    }

    private Fields participant(String subject, boolean showsRestricted) {
        LiveParticipant participant = new LiveParticipant(program, showsRestricted);
        boolean discreet = !showsRestricted && design.hasRestrictedSurvey();
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("subject", subject);
        members.put("submit", new Operation(context, 1, 1, arguments -> {
            Object data = arguments.data(0);
            Map<?, ?> line = data instanceof String json
                    ? SubmissionReader.parse(json, discreet)
                    : data instanceof Map<?, ?> map ? map : arguments.map(0);
            ScheduledSubmission submission = read(line, subject);
            synchronized (participant) {
                return StudyObject.records(participant.submit(environment.get(), submission, null));
            }
        }));
        return new Fields(members);
    }

    private ScheduledSubmission read(Map<?, ?> line, String subject) {
        List<String> unknownKeys = new ArrayList<>();
        ScheduledSubmission read = new SubmissionReader(design.zone(), List.of("subject"), unknownKeys::add)
                .read(design, line, subject, Submission.Place.NONE);
        if (unknownKeys.isEmpty()) {
            return read;
        }
        Submission judged = LostAnswers.flag(
                read.submission(),
                line,
                unknownKeys,
                program.collection().blocksRead(read.survey()),
                (key, block) -> LostAnswers.isAnswerTo(block, line.get(key), design.zone()));
        return new ScheduledSubmission(read.survey(), read.schedule(), read.startEvent(), judged);
    }

    /** For a reader that fills submissions by slot: all of one participant's come as they are, and so the outcomes go back. */
    private Object runSubmissions(HostArguments arguments) {
        LiveParticipant participant = new LiveParticipant(program, showsRestricted(arguments));
        RuleStatistics statistics = arguments.count() > 2 ? arguments.java(2, RuleStatistics.class) : null;
        List<Outcome> outcomes = new ArrayList<>();
        for (ScheduledSubmission submission : arguments.java(0, ScheduledSubmission[].class)) {
            if (!submission
                    .survey()
                    .equals(design.surveys().get(submission.survey().name()))) {
                throw new InvalidValueException("this submission is to another collection");
            }
            outcomes.addAll(participant.submit(environment.get(), submission, statistics));
        }
        return context.env().asGuestValue(outcomes);
    }
}
