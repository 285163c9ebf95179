package org.rubric.interop;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.source.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rubric.RubricContext;
import org.rubric.RubricLanguage;
import org.rubric.Settings;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.SurveyChecker;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.Sources;
import org.rubric.nodes.host.Fields;
import org.rubric.read.SubmissionReader;
import org.rubric.read.SurveyReader;
import org.rubric.survey.SurveyProgram;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** What a survey evaluates to: an object with its operations as members. */
public final class SurveyObject {
    private final SurveyProgram program;
    private final Survey design;
    private final RubricContext context;
    private final Supplier<Environment> environment;

    SurveyObject(SurveyProgram program, RubricContext context, Supplier<Environment> environment) {
        this.program = program;
        this.design = program.survey().design();
        this.context = context;
        this.environment = environment;
    }

    /** The program of a survey in JSON. */
    public static Function<RubricContext, Object> parse(RubricLanguage language, Source source, Settings settings) {
        Diagnostics diagnostics = Diagnostics.withoutLint();
        Survey survey = SurveyReader.read(
                SourceText.of(source.getName(), source.getCharacters().toString()), diagnostics);
        CheckedSurvey checked = survey == null ? null : SurveyChecker.check(survey, diagnostics);
        InvalidSourceException.throwIfErrors(survey == null ? "syntax" : "check", source, diagnostics);
        return load(language, requireNonNull(checked), settings, diagnostics.list());
    }

    /** The program of a survey that is already checked. */
    public static Function<RubricContext, Object> load(
            RubricLanguage language, CheckedSurvey survey, Settings settings, List<Diagnostic> warnings) {
        SurveyProgram program = new SurveyProgram(language, Sources.ofDesign(RubricLanguage.ID), survey, false);
        return context -> {
            Settings own = settings.in(context);
            return new SurveyObject(program, context, own.environment(context, own.zone(), Map.of())).members(warnings);
        };
    }

    Fields members(List<Diagnostic> warnings) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("name", design.name());
        members.put("blocks", design.blocks().keySet());
        members.put("validations", design.validations().keySet());
        members.put("scores", design.scores().keySet());
        members.put("diagnostics", Fields.ofDiagnostics(warnings));
        members.put("visible", new Operation(context, 1, 1, this::visible));
        members.put("score", new Operation(context, 1, 1, this::score));
        members.put("runSubmission", new Operation(context, 1, 2, this::runSubmission));
        return new Fields(members);
    }

    private Object visible(HostArguments arguments) {
        Environment now = environment.get();
        Submission submission = SubmissionReader.ofAnswers(design, arguments.map(0), now.zone());
        if (!submission.faults().isEmpty()) {
            throw new InvalidValueException(submission.faults().stream()
                    .map(fault -> fault.column() + ": " + fault.message())
                    .collect(Collectors.joining("; ")));
        }
        return program.visible(now, submission);
    }

    private Object score(HostArguments arguments) {
        Environment now = environment.get();
        return StudyObject.records(
                program.run(now, SubmissionReader.ofAnswers(design, arguments.map(0), now.zone()), null));
    }

    /** For the toolkit. It takes the submission and returns the outcomes as Java objects, with no conversion. */
    private Object runSubmission(HostArguments arguments) {
        Submission submission = arguments.java(0, Submission.class);
        if (submission.isScored()
                && submission.answers().size() != design.blocks().size()) {
            throw new InvalidValueException("this submission is to another survey");
        }
        return context.env()
                .asGuestValue(program.run(
                        environment.get(),
                        submission,
                        arguments.count() > 1 ? arguments.java(1, RuleStatistics.class) : null));
    }
}
