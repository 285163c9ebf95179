package org.rubric.toolkit.diff;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.generate.VersionSearch;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.run.Runner;
import org.rubric.toolkit.text.Display;

/** Two versions of a file of rules, run one after the other on the same data and at the same time of day. */
public final class Comparison {
    private final RuleSet<?> before;
    private final RuleSet<?> after;
    private final InputListener listener;

    /** One version's run, and its notes on the data. */
    private record Side(RunResult result, Collection<String> notes) {}

    /** Takes two files that can run, and refuses files of two kinds. */
    public Comparison(RuleSet<?> before, RuleSet<?> after, InputListener listener) {
        this.before = before;
        this.after = after;
        this.listener = listener;
        if (before.kind() != after.kind()) {
            throw new InvalidValueException(
                    path(before) + " is a " + before.kind().word() + " and " + path(after) + " is a "
                            + after.kind().word() + "; only two of one kind can be compared");
        }
    }

    private static Path path(RuleSet<?> rules) {
        return rules.files().get(0);
    }

    /** With null for the files, compares the rules, and makes up a case for each rule that changed. */
    public ComparisonResult run(@Nullable List<DataFile> files, RunOptions options) {
        Amendment amendment = Amendment.between(after.kind(), before.snapshot(), after.snapshot());
        Instant now = options.settings().instant(after.zone(options.settings()));
        if (files == null) {
            listener.note("no data was named, so only the rules are compared");
            return new ComparisonResult(before, after, now, amendment, null, List.of(), examples(amendment));
        }
        try (OutcomeMatcher matcher = new OutcomeMatcher(after.kind(), amendment.newNames())) {
            Side old = run(before.comparedWith(after), files, options.at(now), matcher::addOld);
            Side current = run(after.comparedWith(before), files, options.at(now), matcher::addNew);
            OutcomeMatcher.Result outcomes = matcher.finish();
            noteData(old, current);
            noteOutcomes(outcomes, options.showsRestricted());
            return new ComparisonResult(
                    before, after, now, amendment, outcomes, List.of(old.result(), current.result()), Map.of());
        }
    }

    private Map<Declaration, Optional<VersionSearch.Example>> examples(Amendment amendment) {
        List<Declaration> changed = amendment.ofRules().stream()
                .filter(each -> each.change() == Difference.Change.CHANGED)
                .map(Difference::latest)
                .toList();
        Map<Declaration, Optional<VersionSearch.Example>> examples = new HashMap<>();
        if (!changed.isEmpty()) {
            try (VersionSearch search = new VersionSearch(before, after)) {
                for (Declaration rule : changed) {
                    examples.put(rule, Optional.ofNullable(search.find(rule.name(), rule.where())));
                    listener.progress("Looking for cases that differ", examples.size(), "rule");
                }
            }
        }
        return examples;
    }

    private Side run(RuleSet<?> rules, List<DataFile> files, RunOptions options, Consumer<Outcome> outcomes) {
        // The notes are held back, because most of them are the other version's too.
        Collection<String> notes = new ConcurrentLinkedQueue<>();
        String activity = "Running " + path(rules).getFileName();
        AtomicLong done = new AtomicLong();
        try {
            return new Side(
                    new Runner(options, notes::add).run(rules, files, outcome -> {
                        outcomes.accept(outcome);
                        listener.progress(activity, done.incrementAndGet(), "outcome");
                    }),
                    notes);
        } catch (UnreadableFileException | InvalidValueException e) {
            throw new InvalidValueException("with " + path(rules) + ": " + e.getMessage());
        }
    }

    private void noteData(Side old, Side current) {
        Set<String> olds = new HashSet<>(old.notes());
        Set<String> news = new HashSet<>(current.notes());
        Stream.concat(old.notes().stream(), current.notes().stream())
                .distinct()
                .forEach(note -> listener.note(
                        !news.contains(note)
                                ? "with " + path(before) + " only: " + note
                                : olds.contains(note) ? note : "with " + path(after) + " only: " + note));
        if (!old.result().counts().equals(current.result().counts())) {
            listener.note("the two do not read the same data: " + path(before) + " has "
                    + old.result().countsInWords() + ", and " + path(after) + " has "
                    + current.result().countsInWords());
        }
    }

    private void noteOutcomes(OutcomeMatcher.Result outcomes, boolean showsRestricted) {
        if (outcomes.count(Outcome.DATA_ERROR) > 0) {
            listener.note(
                    "the two cannot read the same values (see data_error), which may be why other outcomes differ");
        }
        if (outcomes.sameErrors() > 0) {
            listener.note("both give the same " + Display.count(outcomes.sameErrors(), "error")
                    + ", in rules or in data; rubric run lists them. With " + path(after) + " the first error is: "
                    + outcomes.firstError());
        }
        if (outcomes.restricted() > 0 && !showsRestricted) {
            listener.note("what was read from a restricted survey is withheld, so a change in it is not seen;"
                    + " add --show-restricted to compare it");
        }
    }
}
