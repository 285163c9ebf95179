package org.rubric.edc;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleSafepoint;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.read.CasebookWriter;

/**
 * A casebook that is being filled in. Each change runs only the rules that it can affect, on the instances it can affect.
 *
 * <p>A host can interrupt a change while its rules run. The data is then stored, and the rules that are left stay on the
 * agenda. The next call, of any kind, runs them first, and the next {@link Changes} include what they gave.
 */
public final class LiveCasebook {
    private final StudyProgram program;
    private final Triggers triggers;
    private final Supplier<Environment> environment;
    private final Casebook casebook;
    private final CasebookState state;
    private final Agenda agenda;
    private final OpenOutcomes openOutcomes = new OpenOutcomes();

    private final Map<SubjectStatus, LocalDate> statusDates = new EnumMap<>(SubjectStatus.class);

    /** The status before the first status rule of the current change ran; null if none has run. */
    private @Nullable SubjectStatus earlierStatus;

    /**
     * Opens a casebook and finds the outcomes that hold in it.
     *
     * @param live what {@link #save} wrote under that key, if the casebook was saved
     */
    public LiveCasebook(StudyProgram program, Supplier<Environment> environment, Casebook casebook, Map<?, ?> live) {
        this.program = program;
        this.triggers = program.triggers();
        this.environment = environment;
        this.casebook = casebook;
        this.state = new CasebookState(casebook);
        this.agenda = new Agenda(program.stages());
        SavedState saved = new SavedState(casebook, live);
        statusDates.putAll(saved.statusDates());
        Environment now = environment.get();
        for (Stage stage : program.stages()) {
            if (saved.covers(stage)) {
                stage.rules().forEach(rule -> replace(rule, List.of(), saved.outcomes(rule)));
            } else {
                run(now, stage, Set.of(casebook.root()), changed -> {});
            }
        }
        program.stages().stream().filter(saved::holds).forEach(stage -> agenda.add(stage, casebook.root()));
        updateStatusDates(casebook.status());
        openOutcomes.changes();
    }

    /** Makes a change, or throws {@link InvalidValueException} and makes none. */
    public Changes change(Consumer<CasebookEditor> change) {
        runDueRules();
        CasebookEditor editor = new CasebookEditor(casebook);
        change.accept(editor);
        for (CasebookEditor.Touch touch : editor.touches()) {
            Instance instance = touch.instance();
            agenda.add(triggers.onChange(instance.definition()), instance);
            if (touch.how() == CasebookEditor.How.REMOVED) {
                agenda.add(triggers.onRemoval(instance.definition()), instance);
                state.moved(instance);

            } else if (touch.how() == CasebookEditor.How.CREATED && instance.level() == Level.EVENT_GROUP) {
                agenda.add(triggers.onNewEventGroup(), instance);
            }
        }
        editor.touches().stream()
                .filter(touch -> touch.how() == CasebookEditor.How.CREATED)
                .forEach(touch -> state.moved(touch.instance()));
        editor.touches().stream()
                .filter(touch -> touch.how() == CasebookEditor.How.REMOVED)
                .forEach(touch -> agenda.dropHeld(touch.instance(), stage -> hasOutcomesIn(stage, touch.instance())));
        return settle();
    }

    private boolean hasOutcomesIn(Stage stage, Instance scope) {
        return stage.rules().stream()
                .anyMatch(rule -> !openOutcomes.within(rule, Set.of(scope)).isEmpty());
    }

    /** Runs the post-save rules that are waiting. */
    public Changes runPostSave() {
        runDueRules();
        agenda.release();
        return settle();
    }

    /** Runs again every rule whose outcomes follow from the data and the clock alone. */
    public Changes refresh() {
        program.stages().stream()
                .filter(stage -> !stage.dependsOnHistory())
                .forEach(stage -> agenda.add(stage, casebook.root()));
        return settle();
    }

    private Changes settle() {
        runDueRules();
        return openOutcomes.changes();
    }

    private void runDueRules() {
        Environment now = null;
        for (Agenda.Task task = agenda.next(); task != null; task = agenda.next()) {
            now = now == null ? environment.get() : now;
            runOrPutBack(now, task);
            // An interrupt that was put off is taken here, while the changes are still kept for the next call.
            TruffleSafepoint.poll(((RootCallTarget) task.stage().rules().get(0).target()).getRootNode());
        }
        if (earlierStatus != null) {
            updateStatusDates(earlierStatus);
            earlierStatus = null;
        }
    }

    /** A stage can be run again from its start, unless it builds on its own earlier values. That one is not interrupted. */
    private void runOrPutBack(Environment now, Agenda.Task task) {
        Stage stage = task.stage();
        SubjectStatus status = casebook.status();
        if (stage.kind() == ActionKind.SET_STATUS && earlierStatus == null) {
            earlierStatus = status;
        }
        TruffleSafepoint safepoint = stage.readsOwnTarget() ? TruffleSafepoint.getCurrent() : null;
        boolean wasInterruptible = safepoint != null && safepoint.setAllowSideEffects(false);
        boolean finished = false;
        try {
            run(now, stage, task.scopes(), changed -> passOn(stage, changed));
            finished = true;
        } finally {
            if (safepoint != null) {
                safepoint.setAllowSideEffects(wasInterruptible);
            }
            if (!finished) {
                task.scopes().forEach(scope -> agenda.addDue(stage, scope));
            }
            if (casebook.status() != status) {
                agenda.add(triggers.onStatus(), casebook.root());
            }
        }
    }

    /** Schedules the rules that can be affected when an outcome is raised or closed. */
    private void passOn(Stage stage, Raised changed) {
        ActionKind kind = stage.kind();
        Instance place = changed.place();
        if (place != null && kind == ActionKind.DERIVE && changed.item() != null) {
            agenda.add(triggers.onDerived(changed.item(), stage), place);
        } else if (place != null && kind.switchesOff()) {
            agenda.add(triggers.onSwitching(place.ancestor(Level.FORM).definition()), place);
        }
    }

    /** Runs a stage on the instances in some scopes. Passes on each outcome that came or went, where later rules depend on it. */
    private void run(Environment now, Stage stage, Set<Instance> scopes, Consumer<Raised> changed) {
        if (stage.kind() == ActionKind.DERIVE && !stage.readsOwnTarget()) {
            stage.rules().forEach(rule -> openOutcomes.within(rule, scopes).forEach(state::clearDerived));
        }
        Set<Instance> derivedIn = stage.sharesTargets() ? new HashSet<>() : null;

        for (BuiltRule rule : stage.rules()) {
            // The error of a rule that ran past its limit belongs to the whole casebook, so only a run over the whole
            // casebook can close it.
            boolean wasOverLimit = openOutcomes.hasAt(rule, casebook.root());
            Set<Instance> within = wasOverLimit ? Set.of(casebook.root()) : scopes;
            List<Raised> old = openOutcomes.within(rule, within);
            RuleRun run = new RuleRun(rule, state, anchors(rule, within), derivedIn).execute(now);
            if (remember(run) || !old.equals(run.raised())) {
                replace(rule, old, run.raised());
                if (stage.kind() == ActionKind.DERIVE || stage.kind().switchesOff()) {
                    forEachMissing(old, stage.sharesTargets() ? List.of() : run.raised(), changed);
                    forEachMissing(run.raised(), stage.sharesTargets() ? List.of() : old, changed);
                }
            }
        }
    }

    private static void forEachMissing(List<Raised> outcomes, List<Raised> from, Consumer<Raised> missing) {
        Collection<Raised> others = OpenOutcomes.searchable(from);
        for (Raised raised : outcomes) {
            if (!others.contains(raised)) {
                missing.accept(raised);
            }
        }
    }

    private Instance[] anchors(BuiltRule rule, Set<Instance> scopes) {
        Instance only = OpenOutcomes.onlyAnchor(rule, scopes);
        if (only != null) {
            return only.isAttached() && rule.runsOn(only) ? new Instance[] {only} : new Instance[0];
        }
        List<Instance> anchors = new ArrayList<>();
        for (Instance anchor : state.instancesOf(rule.anchor())) {
            if (OpenOutcomes.liesIn(anchor, scopes) && rule.runsOn(anchor)) {
                anchors.add(anchor);
            }
        }
        return anchors.toArray(new Instance[0]);
    }

    private void replace(BuiltRule rule, List<Raised> old, List<Raised> fresh) {
        openOutcomes.replace(rule, old, fresh);
        state.count(rule.kind(), fresh, 1);
        state.count(rule.kind(), old, -1);
    }

    /** Remembers the values that a rule watched, and says whether any had changed. */
    private boolean remember(RuleRun run) {
        if (run.watchedItems().isEmpty()) {
            return false;
        }
        SeenValues seen = casebook.seen();
        Set<Instance> changed = run.watchedItems().stream()
                .filter(watched -> seen.hasChanged(watched.group(), watched.watch()))
                .map(RuleRun.WatchedItem::anchor)
                .collect(Collectors.toSet());
        run.watchedItems()
                .forEach(watched -> seen.remember(
                        watched.group(), watched.watch(), watched.watch().valueIn(watched.group())));
        run.raised().stream()
                .filter(raised -> changed.contains(raised.anchor()))
                .forEach(raised -> openOutcomes.renew(raised.outcome()));
        return !changed.isEmpty();
    }

    private void updateStatusDates(SubjectStatus before) {
        Map<SubjectStatus, Outcome> holding = new EnumMap<>(SubjectStatus.class);
        outcomesOf(stage -> stage.kind() == ActionKind.SET_STATUS).stream()
                .filter(outcome -> !outcome.isError())
                .forEach(outcome -> holding.putIfAbsent(CasebookState.statusOf(outcome), outcome));
        boolean always = casebook.study().settings().rollsBackStatusDates();
        statusDates.keySet().removeIf(status -> always || status == before || holding.containsKey(status));
        holding.forEach((status, outcome) -> {
            if (outcome.details().get(Action.DATE) instanceof LocalDate date) {
                statusDates.put(status, date);
            }
        });
    }

    /** Every outcome that holds, in the order of a full run. */
    public List<Outcome> outcomes() {
        runDueRules();
        return outcomesOf(stage -> true);
    }

    private List<Outcome> outcomesOf(Predicate<Stage> wanted) {
        Set<Outcome> given = new HashSet<>();
        return program.stages().stream()
                .filter(wanted)
                .flatMap(stage -> stage.rules().stream())
                .flatMap(rule -> rule.newOutcomes(openOutcomes.of(rule), given).stream())
                .toList();
    }

    public SubjectStatus status() {
        runDueRules();
        return casebook.status();
    }

    /** The date of each status that has one, by its label. */
    public Map<String, LocalDate> statusDates() {
        runDueRules();
        Map<String, LocalDate> dates = new LinkedHashMap<>();
        statusDates.forEach((status, date) -> dates.put(status.label(), date));
        return dates;
    }

    /** The value or stored field at a full path, as it was entered or derived. */
    public Object value(String path) {
        runDueRules();
        Address address = Address.parse(casebook.study().schedule(), path);
        Item item = address.item();
        Field field = address.field();
        if (field == null ? item == null : !field.isStored()) {
            throw new InvalidValueException(path + " is not an item or a field that data gives");
        }
        Instance instance = address.find(casebook);
        int slot = item == null ? Instance.ITSELF : item.slot();
        return instance == null ? Blank.BLANK : field == null ? instance.value(slot) : instance.field(slot, field);
    }

    /** The casebook as one line of JSON, from which it opens again as it is now. */
    public String save() {
        runDueRules();
        return CasebookWriter.write(
                casebook, SavedState.write(program.stages(), agenda.held(), openOutcomes, statusDates()));
    }
}
