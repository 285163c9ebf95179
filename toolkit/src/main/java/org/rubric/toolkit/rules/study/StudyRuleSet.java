package org.rubric.toolkit.rules.study;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Move;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.RuleFileKind;
import org.rubric.read.StudyReader;
import org.rubric.read.TestReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.DesignSnapshot;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.TestCaseData;

/** A study, whose rules run on each subject's casebook. */
public final class StudyRuleSet implements RuleSet<Casebook> {
    private static final List<String> FIELDS = List.of(
            "rule",
            "action",
            "subject",
            "target",
            "value",
            "message",
            "date",
            "to",
            "title",
            "task",
            "summary",
            "category",
            "subcategory",
            "severity",
            "description",
            "file",
            "sheet",
            "row",
            "column",
            "line");

    private final Path file;
    private final @Nullable CheckedStudy checked;
    private final List<CasebookFormat.Factory> formats;

    // A large file of tests asks for these in every case.
    private final Map<String, Set<String>> sourcesByRule = new ConcurrentHashMap<>();
    private volatile @Nullable Map<String, String> needsByRule;

    /** Reads a {@code study.yaml}, or a design from another system. Takes the formats in which its data may come. */
    public StudyRuleSet(
            Path file,
            Function<Path, SourceText> texts,
            List<CasebookFormat.Factory> formats,
            Diagnostics diagnostics) {
        Study design = VendorDesigns.isDesign(file)
                ? VendorDesigns.read(file, diagnostics)
                : StudyReader.read(texts.apply(file), diagnostics);
        this.file = file;
        this.checked = design == null ? null : StudyChecker.check(design, diagnostics);
        this.formats = formats;
    }

    private StudyRuleSet(StudyRuleSet other, CheckedStudy checked) {
        this.file = other.file;
        this.checked = checked;
        this.formats = other.formats;
    }

    /** The same file with other rules, such as an edit that has not been saved. */
    public StudyRuleSet amendedTo(CheckedStudy amended) {
        return new StudyRuleSet(this, amended);
    }

    public CheckedStudy study() {
        return requireNonNull(checked);
    }

    @Override
    public RuleFileKind kind() {
        return RuleFileKind.STUDY;
    }

    @Override
    public String name() {
        return study().design().name();
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }

    /** A vendor's design cannot be repaired here, so it runs without the rules that have errors. */
    @Override
    public boolean canRun(Diagnostics diagnostics) {
        return VendorDesigns.isDesign(file) ? VendorDesigns.isUsable(diagnostics) : !diagnostics.hasErrors();
    }

    @Override
    public Set<String> actions() {
        return StudyRuleTexts.actions();
    }

    @Override
    public List<String> ruleNames() {
        return study().ruleNames();
    }

    @Override
    public DesignSnapshot snapshot() {
        return new DesignSnapshot(name(), StudyDeclarations.of(study()));
    }

    @Override
    public List<RuleText> describe(RuleTrace trace) {
        return StudyRuleTexts.of(study(), trace);
    }

    @Override
    public RunData<Casebook> openData(@Nullable List<DataFile> files, RunOptions options, InputListener listener) {
        List<DataFile> given = requireData(files, "a study needs data to run on: name a folder or files");
        if (options.settings().timezone() != null || options.settings().blanks() != null) {
            throw new InvalidValueException(
                    "--timezone and --blanks are for scripts; in a study, write timezone: at the top, or blanks: on a rule");
        }
        return new StudyData(study().design(), given, formats, listener);
    }

    @Override
    public List<String> outcomeFields() {
        return FIELDS;
    }

    @Override
    public Map<String, String> rules() {
        Map<String, String> known = needsByRule;
        if (known == null) {
            Map<String, String> rules = new LinkedHashMap<>();
            study().rules().forEach(rule -> rules.computeIfAbsent(rule.name(), name -> need(rule)));
            known = Collections.unmodifiableMap(rules);
            needsByRule = known;
        }
        return known;
    }

    private static String need(CheckedRule rule) {
        if (rule.rule().has(Rule.Option.BUILT_IN)) {
            return "it needs a submitted form or an event that has this setting";
        }
        List<String> needs = new ArrayList<>();
        if (rule.anchor().level() != Level.CASEBOOK) {
            SourceText group = rule.anchor().level() == Level.FORM ? rule.rule().eventGroup() : null;
            boolean waits = rule.anchor().level() == Level.FORM && rule.kind().waitsForSubmission();
            needs.add((waits ? "a submitted " : "an instance of ")
                    + rule.anchor().part()
                    + (group == null ? "" : " in " + group.text()));
        }
        rule.loops()
                .forEach(
                        loop -> needs.add((loop.last().move() instanceof Move.Linked ? "a link to " : "an instance of ")
                                + loop.last().parts().get(0)));
        if (rule.anchor().neverRuns()) {
            return "its scope leaves it no place to run";
        }
        boolean limited =
                rule.rule().keepsToOneEventGroup() || !rule.rule().events().isEmpty();
        return "it needs " + String.join(" and ", needs) + (limited ? ", in a place that its scope allows" : "");
    }

    @Override
    public boolean hasInactive(String name) {
        return study().design().rules().stream().anyMatch(rule -> rule.name().equals(name));
    }

    @Override
    public Set<String> sources(String name) {
        return sourcesByRule.computeIfAbsent(name, this::findSources);
    }

    private Set<String> findSources(String name) {
        Set<String> sources = new LinkedHashSet<>();
        Deque<CheckedRule> readers = study().rules().stream()
                .filter(rule -> rule.name().equals(name))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!readers.isEmpty()) {
            Set<Item> read = readers.remove().itemsRead().collect(Collectors.toSet());
            for (CheckedRule writer : study().rules()) {
                if (read.contains(writer.derivedItem()) && !writer.name().equals(name) && sources.add(writer.name())) {
                    readers.add(writer);
                }
            }
        }
        return sources;
    }

    @Override
    public Stream<OutcomePattern> possibleOutcomes() {
        return study().rules().stream().flatMap(StudyPatterns::of);
    }

    @Override
    public String fullTarget(String target) {
        return new ShortPaths(study().design()).full(target);
    }

    /** What a rule adds has no sequence number yet, so its last step may lack one. */
    @Override
    public void requireTarget(String target) {
        try {
            Address.parse(study().design().schedule(), target);
        } catch (InvalidValueException asWritten) {
            try {
                Address.parse(study().design().schedule(), target + "[1]");
            } catch (InvalidValueException asAdded) {
                throw asWritten;
            }
        }
    }

    @Override
    public List<String> caseKeys() {
        return Stream.concat(
                        Stream.of(StudyCases.DATA, StudyCases.LINKS, StudyCases.SEEN, TestReader.NOW),
                        Stream.of(Owner.values()).map(Owner::key))
                .toList();
    }

    @Override
    public ZoneId zone(Settings settings) {
        return study().design().settings().zone();
    }

    @Override
    public Casebook readCase(TestCaseData testCase, ZoneId zone) {
        return new StudyCases(study()).read(testCase, zone);
    }

    @Override
    public Function<Casebook, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, @Nullable RuleStatistics statistics) {
        return evaluator.study(study(), statistics);
    }
}
