package org.rubric.interop;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rubric.RubricContext;
import org.rubric.RubricLanguage;
import org.rubric.Settings;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.edc.LiveCasebook;
import org.rubric.edc.StudyProgram;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.study.Study;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.Sources;
import org.rubric.nodes.host.Fields;
import org.rubric.read.CasebookReader;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** What a study evaluates to: an object with its operations as members. */
public final class StudyObject {
    private final StudyProgram program;
    private final Study design;
    private final RubricContext context;
    private final Supplier<Environment> environment;

    private StudyObject(StudyProgram program, RubricContext context, Settings settings) {
        this.program = program;
        this.design = program.study().design();
        this.context = context;
        this.environment = settings.in(context)
                .environment(
                        context, design.settings().zone(), design.settings().holidays());
    }

    /** The program of a study in YAML. */
    public static Function<RubricContext, Object> parse(RubricLanguage language, Source source, Settings settings) {
        Diagnostics diagnostics = Diagnostics.withoutLint();
        Study study = StudyReader.read(
                SourceText.of(source.getName(), source.getCharacters().toString()), diagnostics);
        CheckedStudy checked = study == null ? null : StudyChecker.check(study, diagnostics);
        InvalidSourceException.throwIfErrors(study == null ? "syntax" : "check", source, diagnostics);
        StudyProgram program = build(language, requireNonNull(checked));
        List<Diagnostic> warnings = diagnostics.list();
        return context -> new StudyObject(program, context, settings).members(warnings);
    }

    /** The object for a study that is already checked. */
    public static Object load(RubricLanguage language, RubricContext context, CheckedStudy study, Settings settings) {
        return new StudyObject(build(language, study), context, settings).members(List.of());
    }

    private static StudyProgram build(RubricLanguage language, CheckedStudy study) {
        return new StudyProgram(language, Sources.ofDesign(RubricLanguage.ID), study);
    }

    private Fields members(List<Diagnostic> warnings) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("name", design.name());
        members.put("rules", program.study().ruleNames());
        members.put("diagnostics", Fields.ofDiagnostics(warnings));
        members.put("run", new Operation(context, 1, 1, arguments -> records(run(read(arguments)))));
        members.put("open", new Operation(context, 1, 1, arguments -> open(read(arguments))));
        members.put("runCasebook", new Operation(context, 1, 2, this::runCasebook));
        return new Fields(members);
    }

    static List<Map<String, Object>> records(List<Outcome> outcomes) {
        return outcomes.stream().map(Outcome::fields).toList();
    }

    private CasebookReader.Result read(HostArguments arguments) {
        Object data = arguments.data(0);
        return data instanceof Map<?, ?> line
                ? CasebookReader.read(design, line)
                : CasebookReader.read(design, arguments.text(0));
    }

    private List<Outcome> run(CasebookReader.Result line) {
        List<Outcome> outcomes = new ArrayList<>();
        line.faults()
                .forEach(fault ->
                        outcomes.add(Outcome.dataError(fault.subject(), fault.target(), fault.message(), Map.of())));
        if (line.casebook() != null) {
            outcomes.addAll(program.run(environment.get(), line.casebook(), null));
        }
        return outcomes;
    }

    /** For the toolkit. It takes the casebook and returns the outcomes as Java objects, with no conversion. */
    private Object runCasebook(HostArguments arguments) {
        Casebook casebook = arguments.java(0, Casebook.class);
        if (!casebook.study().schedule().equals(design.schedule())) {
            throw new InvalidValueException("this casebook is of another study");
        }
        return context.env()
                .asGuestValue(program.run(
                        environment.get(),
                        casebook,
                        arguments.count() > 1 ? arguments.java(1, RuleStatistics.class) : null));
    }

    private Object open(CasebookReader.Result line) {
        if (line.casebook() == null || !line.faults().isEmpty()) {
            throw new InvalidValueException(
                    line.faults().stream().map(CasebookReader.Fault::sentence).collect(Collectors.joining("; ")));
        }
        return new CasebookObject(new LiveCasebook(program, environment, line.casebook(), line.live()), context)
                .members(line.casebook().subject());
    }
}
