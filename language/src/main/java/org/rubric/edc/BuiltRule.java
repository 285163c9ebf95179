package org.rubric.edc;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.Anchor;
import org.rubric.check.study.CheckedRule;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Level;
import org.rubric.model.study.Rule;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.Dates;

/** A rule with its root. Like its nodes, it holds nothing of any casebook. */
final class BuiltRule {
    private final CheckedRule checked;
    private final CallTarget target;
    private final TargetFinder[] finders;
    private final ActionKind kind;
    private final Definition anchor;
    private final boolean isSplit;
    private final boolean mayRepeat;
    private final boolean readsOwnTarget;
    private final boolean buildsOnOtherInstances;
    private final boolean buildsOnLaterInstances;
    private final List<SeenValues.Watch> watches;
    private final int sequence;

    /** The events in which it runs on its form, or null if it does not run on a form. */
    private final @Nullable Set<Definition> events;

    BuiltRule(CheckedRule checked, CallTarget target) {
        this.checked = checked;
        this.target = target;
        this.finders = checked.targets().stream()
                .map(destination -> new TargetFinder(destination, checked))
                .toArray(TargetFinder[]::new);
        this.kind = checked.kind();
        this.anchor = checked.anchor().part();
        this.isSplit = checked.rule().form() == null && anchor.level() != Level.CASEBOOK;
        this.mayRepeat = checked.mayRepeat();
        this.readsOwnTarget = checked.readsOwnTarget();
        this.buildsOnOtherInstances = checked.buildsOnOtherInstances();
        this.buildsOnLaterInstances = checked.buildsOnLaterInstances();
        this.watches = checked.watches().stream()
                .map(read -> new SeenValues.Watch(checked.name(), requireNonNull(read.item())))
                .toList();
        this.sequence = checked.anchor().sequence();
        this.events = anchor.level() == Level.FORM
                ? checked.anchor().ways().stream().map(way -> way.get(1)).collect(Collectors.toSet())
                : null;
    }

    CheckedRule checked() {
        return checked;
    }

    String name() {
        return checked.name();
    }

    ActionKind kind() {
        return kind;
    }

    /** The part on whose instances it runs. */
    Definition anchor() {
        return anchor;
    }

    boolean has(Rule.Option option) {
        return checked.rule().has(option);
    }

    CallTarget target() {
        return target;
    }

    /** Whether it may be one of several copies of a rule with no form, each for one event or event group. */
    boolean isSplit() {
        return isSplit;
    }

    boolean mayRepeat() {
        return mayRepeat;
    }

    boolean buildsOnOtherInstances() {
        return buildsOnOtherInstances;
    }

    boolean buildsOnLaterInstances() {
        return buildsOnLaterInstances;
    }

    boolean readsOwnTarget() {
        return readsOwnTarget;
    }

    List<SeenValues.Watch> watches() {
        return watches;
    }

    /** The instances of its form or event group that the rule runs on. */
    Instance[] anchorsIn(CasebookState state) {
        List<Instance> all = state.instancesOf(anchor);
        Instance[] anchors = new Instance[all.size()];
        int count = 0;
        for (Instance instance : all) {
            if (runsOn(instance)) {
                anchors[count++] = instance;
            }
        }
        return count == anchors.length ? anchors : Arrays.copyOf(anchors, count);
    }

    /** Whether the rule runs on this instance of its form or event group. */
    boolean runsOn(Instance anchor) {
        if (sequence != Anchor.EVERY_INSTANCE
                && anchor.ancestor(Level.EVENT_GROUP).sequence() != sequence) {
            return false;
        }
        return anchor.level() != Level.FORM
                || ((events == null || events.contains(anchor.parent().definition()))
                        && (kind.waitsForSubmission() ? FormStatus.isSubmitted(anchor) : FormStatus.isOpened(anchor)));
    }

    List<TargetFinder.Target> targets(Instance[] current, Casebook casebook) {
        if (finders.length == 0) {
            return List.of(TargetFinder.Target.NONE);
        }
        List<TargetFinder.Target> found = new ArrayList<>(1);
        for (TargetFinder finder : finders) {
            finder.find(current, casebook, found);
        }
        return found;
    }

    /** The outcomes of all its runs, each once. Of the values that it derived for one item, the last is the one stored. */
    List<Outcome> outcomes(List<Raised> raised) {
        if (!mayRepeat) {
            Outcome[] outcomes = new Outcome[raised.size()];
            for (int i = 0; i < outcomes.length; i++) {
                outcomes[i] = raised.get(i).outcome();
            }
            return Arrays.asList(outcomes);
        }
        Map<Object, Outcome> distinct = new LinkedHashMap<>();
        for (Raised each : raised) {
            Outcome outcome = each.outcome();
            distinct.put(
                    kind() == ActionKind.DERIVE && !outcome.isError() ? requireNonNull(outcome.target()) : outcome,
                    outcome);
        }
        return List.copyOf(distinct.values());
    }

    /** The same, less the outcomes that other copies of a split rule have put in {@code given}. */
    List<Outcome> newOutcomes(List<Raised> raised, Set<Outcome> given) {
        List<Outcome> outcomes = outcomes(raised);
        return isSplit ? outcomes.stream().filter(given::add).toList() : outcomes;
    }

    /** The fields of an outcome, from the values of the rule's terms in their order. Its date is the site's day. */
    Map<String, Object> details(Object[] values, Casebook casebook) {
        Map<String, Object> details = new LinkedHashMap<>();
        Iterator<Object> next = Arrays.asList(values).iterator();
        checked.rule().action().details().forEach((name, written) -> {
            Object value = written instanceof Action.Fixed fixed
                    ? fixed.value()
                    : written instanceof Action.Message
                            ? message(
                                    requireNonNull(checked.details().get(name)).words(), next)
                            : next.next();
            if (name.equals(Action.DATE) && Dates.hasDate(value)) {
                value = Dates.date(value, casebook.siteZone());
            }
            if (value != Blank.BLANK) {
                details.put(name, value);
            }
        });
        return details;
    }

    private static String message(List<String> words, Iterator<Object> values) {
        StringBuilder message = new StringBuilder(words.get(0));
        words.subList(1, words.size())
                .forEach(after -> message.append(ValueText.of(values.next())).append(after));
        return message.toString();
    }
}
