package org.rubric.workbench.preview;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedStudy;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.outcome.Explanation;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.CasebookReader;
import org.rubric.read.CasebookWriter;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.LiveCasebook;
import org.rubric.toolkit.run.ExplanationText;
import org.rubric.workbench.editor.RuleDependencies;
import org.rubric.workbench.project.OutcomeView;
import org.rubric.workbench.project.Project;

/** A live casebook that exists only in memory. Nothing entered in it reaches a file. */
public final class ScratchCasebook implements AutoCloseable {
    private static final int MOST_RUNS = 5;
    private static final LiveCasebook.Changes NO_CHANGES = new LiveCasebook.Changes(List.of(), List.of());

    private final Project project;
    private final CheckedStudy study;
    private final Evaluator evaluator;
    private final Function<String, LiveCasebook> opener;
    private LiveCasebook live;
    private boolean isFromData;

    /**
     * What the page shows of the casebook.
     *
     * @param isFromData whether it began as a copy of a subject in the data
     * @param form the form that was asked for, if the design has it
     * @param outcomes every outcome that holds
     */
    public record View(
            String subject,
            String status,
            boolean isFromData,
            List<ScheduleView.Part> schedule,
            @Nullable FormView form,
            List<OutcomeView> outcomes,
            List<OutcomeView> raised,
            List<OutcomeView> closed) {}

    /** Starts with the data of an earlier casebook, as far as that fits the design, or else empty. */
    public ScratchCasebook(Project project, @Nullable ScratchCasebook earlier) {
        this.project = project;
        this.study = project.study().study();
        ZoneId zone = study.design().settings().zone();
        this.evaluator = Evaluator.at(project.options().settings().instant(zone), zone, false);
        this.opener = evaluator.liveCasebooks(study);
        Casebook kept = earlier == null
                ? null
                : CasebookReader.read(study.design(), earlier.live.save()).casebook();
        this.isFromData = kept != null && earlier != null && earlier.isFromData;
        this.live = opener.apply(CasebookWriter.write(kept == null ? empty() : kept, Map.of()));
    }

    private Casebook empty() {
        return new Casebook(study.design(), "Test subject");
    }

    public boolean isOf(Project other) {
        return project.equals(other);
    }

    /** Starts again with a copy of a subject in the data, or with null an empty casebook. */
    public void open(@Nullable String subject) {
        Casebook start = subject == null
                ? empty()
                : project.data().casebooks().stream()
                        .filter(casebook -> casebook.subject().equals(subject))
                        .findFirst()
                        .orElseThrow(() -> new InvalidValueException("the data has no subject " + subject));
        live = opener.apply(CasebookWriter.write(start, Map.of()));
        isFromData = subject != null;
    }

    /**
     * Makes one of {@link LiveCasebook#CHANGES}. Rules that wait for a save run as soon as a form is submitted.
     *
     * @param argument values as they were typed, by their paths from this path; or the other form of a link; or null
     */
    public LiveCasebook.Changes change(String operation, String path, @Nullable Object argument) {
        Object typed = argument instanceof Map<?, ?> values ? typed(path, values) : argument;
        LiveCasebook.Changes changes = live.change(operation, typed == null ? List.of(path) : List.of(path, typed));
        LiveCasebook.Changes later = operation.equals("edit") ? NO_CHANGES : live.change("runPostSave", List.of());
        return new LiveCasebook.Changes(
                Stream.concat(changes.raised().stream(), later.raised().stream())
                        .toList(),
                Stream.concat(changes.closed().stream(), later.closed().stream())
                        .toList());
    }

    /** Dates stay text, because the casebook reads them in its site's zone. */
    private Map<String, @Nullable Object> typed(String path, Map<?, ?> values) {
        Address base = Address.parse(study.design().schedule(), path);
        Map<String, @Nullable Object> typed = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            Address address = base.resolve(key.toString());
            Item item = address.item();
            Field field = address.field();
            ItemType type = field != null ? ItemType.of(field.kind()) : item == null ? null : item.type();
            Object parsed =
                    value instanceof String text && type != null && !type.kind().isTemporal()
                            ? type.parse(text, ZoneOffset.UTC)
                            : value;
            typed.put(key.toString(), parsed == null || Blank.is(parsed) ? null : parsed);
        });
        return typed;
    }

    public View view(String formPath) {
        return view(formPath, NO_CHANGES);
    }

    public View view(String formPath, LiveCasebook.Changes changes) {
        Casebook casebook = data();
        List<Outcome> outcomes = live.outcomes();
        return new View(
                casebook.subject(),
                live.status(),
                isFromData,
                new ScheduleView(study, outcomes).of(casebook),
                FormView.of(casebook, formPath, outcomes),
                OutcomeView.of(outcomes),
                OutcomeView.of(changes.raised()),
                OutcomeView.of(changes.closed()));
    }

    private Casebook data() {
        return requireNonNull(CasebookReader.read(study.design(), live.save()).casebook());
    }

    /** The runs of a rule on the casebook as it is now: those at a target and that fired, as far as there are any. */
    public List<Explanation> explain(String rule, String target) {
        Function<Casebook, List<Outcome>> run = evaluator.study(RuleDependencies.narrow(study, rule), null);
        List<Explanation> runs = evaluator.explainer().explain(rule, true, () -> {
            List<Outcome> unused = run.apply(data());
        });
        runs = narrowed(runs, each -> ExplanationText.of(each, rule, null).contains(target + " "));
        runs = narrowed(runs, each -> target.startsWith(each.occasion()));
        runs = narrowed(runs, each -> each.fired() || each.hasFailed());
        return runs.subList(0, Math.min(MOST_RUNS, runs.size()));
    }

    private static List<Explanation> narrowed(List<Explanation> runs, Predicate<Explanation> test) {
        List<Explanation> passing = runs.stream().filter(test).toList();
        return passing.isEmpty() ? runs : passing;
    }

    @Override
    public void close() {
        evaluator.close();
    }
}
