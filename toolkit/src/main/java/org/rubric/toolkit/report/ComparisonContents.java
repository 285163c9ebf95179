package org.rubric.toolkit.report;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rubric.model.value.Blank;
import org.rubric.toolkit.diff.ComparisonResult;
import org.rubric.toolkit.diff.Difference;
import org.rubric.toolkit.diff.OutcomeMatcher;
import org.rubric.toolkit.rules.Chart;

/** The content of a report file for a comparison. */
public final class ComparisonContents implements Document {
    private final ComparisonResult compared;
    private final String version;
    private final List<String> notes;
    private final List<OutcomeChange> changes;
    private final List<Input> inputs;

    public ComparisonContents(ComparisonResult compared, String version, List<String> notes) {
        this.compared = compared;
        this.version = version;
        this.notes = notes;
        this.changes =
                compared.outcomeDifferences().stream().map(OutcomeChange::new).toList();
        this.inputs = Stream.concat(
                        Stream.of(compared.before(), compared.after()),
                        compared.runs().stream().flatMap(run -> run.inputs().stream()))
                .distinct()
                .map(Input::of)
                .toList();
    }

    @Override
    public String kind() {
        return compared.newRules().kind().title();
    }

    @Override
    public String name() {
        return compared.newRules().name();
    }

    public String before() {
        return compared.before().toString();
    }

    public String after() {
        return compared.after().toString();
    }

    @Override
    public Instant now() {
        return compared.now().truncatedTo(ChronoUnit.SECONDS);
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public Map<String, Long> figures() {
        Map<String, Long> figures = new LinkedHashMap<>(compared.counts());
        figures.put("Changes to rules", (long) compared.amendment().ofRules().size());
        figures.put(
                "Changes to the design", (long) compared.amendment().ofDesign().size());
        OutcomeMatcher.Result outcomes = compared.outcomes();
        if (outcomes != null) {
            Stream.of(Difference.Change.ADDED, Difference.Change.REMOVED, Difference.Change.CHANGED)
                    .forEach(
                            change -> figures.put("Outcomes " + change.word(), change.countIn(outcomes.differences())));
            figures.put("Outcomes the same", outcomes.same());
            long subjects = changes.stream()
                    .map(change -> change.outcome().subject())
                    .filter(subject -> !subject.isEmpty())
                    .distinct()
                    .count();
            if (subjects > 0) {
                figures.put("Subjects affected", subjects);
            }
        }
        return figures;
    }

    @Override
    public List<Chart> charts() {
        return Stream.of(
                        Chart.ranking(
                                "Differences by rule",
                                "Rule",
                                changes.stream().map(change -> change.outcome().rule())),
                        Chart.ranking(
                                "Differences by site", "Site", changes.stream().map(this::site)),
                        Chart.ranking(
                                "Differences by form", "Form", changes.stream().map(OutcomeChange::form)))
                .filter(chart -> !chart.bars().isEmpty())
                .toList();
    }

    @Override
    public LongList list() {
        return new LongList(
                "Outcomes",
                changes.size(),
                List.of(
                        column(
                                "Change",
                                10,
                                change -> change.difference().change().word()),
                        column("Rule", 28, change -> change.outcome().rule()),
                        column("Subject", 16, change -> change.outcome().subject()),
                        column("Site", 10, this::site),
                        column("Action", 14, change -> change.outcome().action()),
                        column("Form", 12, OutcomeChange::form),
                        column("Place", 48, OutcomeChange::place),
                        column("Date", 20, ComparisonContents::date),
                        column("Old", 50, OutcomeChange::before),
                        column("New", 50, OutcomeChange::after)),
                List.of());
    }

    private LongList.Column column(String heading, int width, Function<OutcomeChange, Object> value) {
        return LongList.Column.of(changes, heading, width, value);
    }

    private static Object date(OutcomeChange change) {
        String datetime = change.outcome().field("datetime");
        return datetime.isEmpty() ? Blank.BLANK : Instant.parse(datetime);
    }

    private String site(OutcomeChange change) {
        return compared.runs()
                .get(change.difference().after() == null ? 0 : 1)
                .siteOf(change.outcome().subject());
    }

    public List<DeclarationChange> declarations() {
        return compared.amendment().differences().stream()
                .map(DeclarationChange::of)
                .toList();
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }
}
