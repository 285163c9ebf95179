package org.rubric.launcher.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rubric.launcher.console.Console;
import org.rubric.launcher.console.Display;
import org.rubric.launcher.data.DataFile;
import org.rubric.launcher.diff.Amendment;
import org.rubric.launcher.diff.OutcomeMatcher;
import org.rubric.launcher.diff.Outline;
import org.rubric.launcher.engine.Settings;
import org.rubric.launcher.report.Compared;
import org.rubric.launcher.report.Dossier;
import org.rubric.launcher.report.Format;
import org.rubric.launcher.report.Report;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;

/** Two versions of a file of rules, run one after the other on the same data and at the same time of day. */
public final class Comparison {
    private final Version before;
    private final Version after;
    private final Console console;
    private final Outline outline;
    private final Amendment amendment;
    private boolean hasErrors;

    /** A file that can run. */
    public record Version(Path path, RuleFile file) {}

    /** What one run read, and what it said of that. */
    private record Side(Dossier dossier, List<String> notes) {}

    /** Refuses files of two kinds. */
    public Comparison(Version before, Version after, Console console) {
        Outline earlier = before.file().outline();
        this.before = before;
        this.after = after;
        this.console = console;
        this.outline = after.file().outline();
        if (earlier.kind() != outline.kind()) {
            throw new InvalidValueException(
                    before.path() + " is a " + earlier.kind().word() + " and " + after.path() + " is a "
                            + outline.kind().word() + "; only two of one kind can be compared");
        }
        this.amendment = Amendment.between(earlier, outline);
    }

    /** Whether either run gave an {@code error} or {@code data_error} outcome. */
    public boolean hasErrors() {
        return hasErrors;
    }

    /** With no data in the request, compares only the rules. */
    public Compared run(Run.Request request) {
        Settings asked = request.settings();
        Instant now = asked.instant(requireNonNullElse(outline.zone(), asked.zone()));
        if (request.data() == null) {
            console.note("no data was named, so only the rules are compared");
            List<Dossier> files = List.of(new Dossier(List.of(before.path())), new Dossier(List.of(after.path())));
            return new Compared(before.path(), after.path(), outline, now, amendment, null, files);
        }
        Run.Request fixed = new Run.Request(
                request.data(),
                new Settings(now.toString(), asked.timezone(), asked.blanks()),
                Format.JSONL,
                request.subject(),
                request.showsRestricted());
        try (OutcomeMatcher matcher = new OutcomeMatcher(outline.kind(), amendment.newNames())) {
            Side old = run(before, after, fixed, matcher::addOld);
            Side current = run(after, before, fixed, matcher::addNew);
            OutcomeMatcher.Result outcomes = matcher.finish();
            noteData(old, current);
            noteOutcomes(outcomes, request.showsRestricted());
            return new Compared(
                    before.path(),
                    after.path(),
                    outline,
                    now,
                    amendment,
                    outcomes,
                    List.of(old.dossier(), current.dossier()));
        }
    }

    private Side run(Version version, Version other, Run.Request request, Consumer<Outcome> outcomes) {
        // Its notes are held back, for most of them are the other side's too.
        Console quiet = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                new Console.Terminals(false, false));
        Dossier dossier = Dossier.withoutOutcomes(Stream.concat(
                        Stream.of(version.path()),
                        requireNonNull(request.data()).stream().map(DataFile::path))
                .toList());
        String activity = "Running " + version.path().getFileName();
        Run run = new Run(request, quiet, new Statistics(false, null), dossier).divertedTo(new Report() {
            private long done;

            @Override
            public void add(Outcome outcome) {
                outcomes.accept(outcome);
                console.progress().show(activity, ++done, "outcome");
            }

            @Override
            public void finish() {}
        });
        RuleFile file = version.file() instanceof CollectionFile own && other.file() instanceof CollectionFile others
                ? own.restrictingAlso(others)
                : version.file();
        try {
            file.run(run);
        } catch (UnreadableFileException | InvalidValueException e) {
            throw new InvalidValueException("with " + version.path() + ": " + e.getMessage());
        }
        hasErrors |= run.hasErrors();
        return new Side(dossier, quiet.notes());
    }

    private void noteData(Side old, Side current) {
        Set<String> olds = new HashSet<>(old.notes());
        Set<String> news = new HashSet<>(current.notes());
        Stream.concat(old.notes().stream(), current.notes().stream())
                .distinct()
                .forEach(note -> console.note(
                        !news.contains(note)
                                ? "with " + before.path() + " only: " + note
                                : olds.contains(note) ? note : "with " + after.path() + " only: " + note));
        if (!old.dossier().counts().equals(current.dossier().counts())) {
            console.note("the two do not read the same data: " + before.path() + " has "
                    + old.dossier().countsInWords() + ", and " + after.path() + " has "
                    + current.dossier().countsInWords());
        }
    }

    private void noteOutcomes(OutcomeMatcher.Result outcomes, boolean showsRestricted) {
        if (outcomes.count(Outcome.DATA_ERROR) > 0) {
            console.note(
                    "the two cannot read the same values (see data_error), which may be why other outcomes differ");
        }
        if (outcomes.sameErrors() > 0) {
            console.note("both give the same " + Display.count(outcomes.sameErrors(), "error")
                    + ", in rules or in data; rubric run lists them. With " + after.path() + " the first error is: "
                    + outcomes.firstError());
        }
        if (outcomes.restricted() > 0 && !showsRestricted) {
            console.note("what was read from a restricted survey is withheld, so a change in it is not seen;"
                    + " add --show-restricted to compare it");
        }
    }
}
