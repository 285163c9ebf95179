package org.rubric.edc;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.PartialDateTime;
import org.rubric.nodes.Arithmetic;
import org.rubric.nodes.Dates;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.syntax.Limits;
import org.rubric.syntax.Span;

/**
 * One call of a rule's root: the instances that it is to run on, and the outcomes that it collects. Nodes call it
 * across a Truffle boundary.
 */
final class RuleRun {
    private final BuiltRule rule;
    private final CasebookState state;
    private final Instance[] anchors;
    private final ZoneId zone;
    private final @Nullable Set<Instance> derivedIn;
    private final long[] iterations;
    private final List<Raised> raised = new ArrayList<>();
    private final List<WatchedItem> watchedItems = new ArrayList<>();
    private @Nullable Tracer tracer;
    private boolean overLimit;
    private boolean goesBackward;

    /** An item that the rule watches for changes, as it was reached from an instance. */
    record WatchedItem(Instance anchor, Instance group, SeenValues.Watch watch) {}

    /** {@code derivedIn} collects the item groups that the stage has stored a value in, where its runs share targets. */
    RuleRun(BuiltRule rule, CasebookState state, Instance[] anchors, @Nullable Set<Instance> derivedIn) {
        this.rule = rule;
        this.state = state;
        this.anchors = anchors;
        this.zone = state.casebook().study().settings().zone();
        this.derivedIn = derivedIn;
        this.iterations = new long[rule.checked().loops().size() + 1];
    }

    RuleRun tracedBy(@Nullable Tracer tracer) {
        this.tracer = tracer;
        return this;
    }

    /** Whether the innermost loop had anything to run on. */
    boolean hasRun() {
        return iterations[iterations.length - 1] > 0;
    }

    RuleRun execute(Environment environment) {
        if (rule.buildsOnOtherInstances()) {
            settle(environment);
        } else if (anchors.length > 0) {
            rule.target().call(environment, state.casebook(), this);
        }
        if (overLimit) {
            abandon("this rule would run more than " + Limits.show(Limits.RULE_INSTANCES)
                    + " times in one casebook; give its repeating levels an index, or [*] inside a function");
        }
        return this;
    }

    /**
     * Repeats the runs until their values stop changing. Each pass gets at least one more value right, whichever way
     * the instances depend on each other. If they depend on later instances, the first pass goes backward and gets them
     * all right.
     */
    private void settle(Environment environment) {
        Set<Instance> byOtherRules = derivedIn == null ? Set.of() : Set.copyOf(derivedIn);
        for (long pass = 0; pass <= Arrays.stream(iterations).sum() + 2; pass++) {
            List<Raised> before = List.copyOf(raised);
            raised.clear();
            Arrays.fill(iterations, 0);
            goesBackward = pass == 0 && rule.buildsOnLaterInstances();
            if (derivedIn != null) {
                derivedIn.retainAll(byOtherRules);
            }
            rule.target().call(environment, state.casebook(), this);
            if (overLimit || (pass > 0 && raised.equals(before))) {
                return;
            }
        }
        abandon("the instances of this derivation need each other, so its values never settle");
    }

    private void abandon(String cause) {
        raised.forEach(state::clearDerived);
        raised.clear();
        raise(state.casebook().root(), Outcome.ERROR, TargetFinder.Target.NONE, error(cause, null));
    }

    List<Raised> raised() {
        return raised;
    }

    List<WatchedItem> watchedItems() {
        return watchedItems;
    }

    Instance[] anchors() {
        return anchors;
    }

    /** Counts the turns that a loop is about to take, and says whether they are within the limit. */
    boolean admit(int loop, int turns) {
        iterations[loop] += turns;
        overLimit |= iterations[loop] > Limits.RULE_INSTANCES;
        return !overLimit;
    }

    /** Whether the loops take their instances from the last to the first. */
    boolean goesBackward() {
        return goesBackward;
    }

    boolean isOverLimit() {
        return overLimit;
    }

    @TruffleBoundary
    void saw(int watch, @Nullable Instance[] groups, Instance[] current) {
        for (Instance group : groups) {
            if (group != null) {
                watchedItems.add(
                        new WatchedItem(current[0], group, rule.watches().get(watch)));
            }
        }
    }

    /** Returns whether the run gave an outcome. */
    @TruffleBoundary
    boolean fire(Instance[] current, Object[] values) {
        int before = raised.size();
        if (tracer == null) {
            act(current, values);
        } else {
            // Read first, because a derivation may overwrite what it read.
            Map<String, String> read = tracer.read(current);
            act(current, values);
            tracer.attach(raised.subList(before, raised.size()), read);
        }
        return raised.size() > before;
    }

    private void act(Instance[] current, Object[] values) {
        for (TargetFinder.Target target : rule.targets(current, state.casebook())) {
            if (rule.kind() == ActionKind.DERIVE) {
                derive(current[0], target, values[0]);
            } else if (!rule.has(Rule.Option.SPARES_SWITCHED_OFF)
                    || !state.isSwitchedOff(requireNonNull(target.place()), requireNonNull(target.item()))) {
                raise(current[0], rule.kind().word(), target, rule.details(values, state.casebook()));
            }
        }
    }

    /**
     * Called when a derivation's condition does not hold. A derivation that reads its own target keeps the value that
     * is there.
     */
    @TruffleBoundary
    void deriveNothing(Instance[] current) {
        if (!rule.readsOwnTarget()) {
            act(current, new Object[] {Blank.BLANK});
        }
    }

    private void derive(Instance anchor, TargetFinder.Target target, Object result) {
        Instance group = requireNonNull(target.place());
        Item item = requireNonNull(target.item());
        Object value = Blank.BLANK;
        try {
            value = item.type().accept(fitted(result, item.type()), zone);
        } catch (InvalidValueException e) {
            raise(
                    anchor,
                    Outcome.ERROR,
                    target,
                    error("the value does not fit item " + item.name() + ": " + e.getMessage(), null));
        }
        if (value != Blank.BLANK) {
            raise(anchor, rule.kind().word(), target, Map.of(Outcome.VALUE, value));
            group.setField(item.slot(), Field.UNIT, Blank.BLANK);
            group.setValue(item.slot(), value);
            if (derivedIn != null) {
                derivedIn.add(group);
            }
        } else if (derivedIn == null || !derivedIn.contains(group)) {
            group.setValue(item.slot(), value);
        }
    }

    /**
     * Converts a value to its item's type, so that the outcome shows what is stored. A date is converted as in any
     * other use.
     */
    private Object fitted(Object value, ItemType type) {
        if (value instanceof Double number) {
            return Numbers.of(Arithmetic.significant(number));
        } else if (type.kind() == Kind.DATE && (Dates.isDateTime(value) || (Dates.isDate(value) && !type.unknowns()))) {
            return Dates.date(value, zone);
        }
        return value instanceof PartialDateTime && !type.unknowns() ? Dates.instant(value) : value;
    }

    @TruffleBoundary
    void fail(Instance[] current, EvaluationException e) {
        List<TargetFinder.Target> targets =
                rule.checked().targets().size() == 1 ? rule.targets(current, state.casebook()) : List.of();
        Instance innermost = current[current.length - 1];
        TargetFinder.Target place = targets.size() == 1
                ? targets.get(0)
                : innermost.level() == Level.CASEBOOK
                        ? TargetFinder.Target.NONE
                        : new TargetFinder.Target(innermost, null, innermost.path());
        raise(current[0], Outcome.ERROR, place, error(requireNonNull(e.getMessage()), e.span()));
        if (tracer != null) {
            tracer.attach(raised.subList(raised.size() - 1, raised.size()), tracer.read(current));
        }
        if (rule.kind() == ActionKind.DERIVE) {
            deriveNothing(current);
        }
    }

    private Map<String, Object> error(String message, @Nullable Span where) {
        return Outcome.errorDetails(
                message, where == null ? rule.checked().rule().span() : where);
    }

    private void raise(Instance anchor, String action, TargetFinder.Target target, Map<String, Object> details) {
        raised.add(new Raised(
                anchor,
                new Outcome(rule.name(), action, state.casebook().subject(), target.path(), details),
                target.place(),
                target.item()));
    }
}
