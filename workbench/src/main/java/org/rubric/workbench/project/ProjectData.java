package org.rubric.workbench.project;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.study.Notation;
import org.rubric.model.study.Rule;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.odm.OdmData;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.run.OutcomeListener;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.run.Runner;

/** The data files of a project. They are only ever read, and not before the page asks for something in them. */
public final class ProjectData {
    private final Selection selection;
    private final RuleSet<?> rules;
    private final Supplier<RuleSet<?>> rulesByKey;
    private final RunOptions options;
    private final Notation notation;
    private @Nullable Findings findings;
    private @Nullable List<Casebook> casebooks;

    ProjectData(
            Selection selection,
            RuleSet<?> rules,
            Supplier<RuleSet<?>> rulesByKey,
            RunOptions options,
            Notation notation) {
        this.selection = selection;
        this.rules = rules;
        this.rulesByKey = rulesByKey;
        // One reading of the clock, so that two runs differ only by their rules.
        this.options = options.settings().now() == null ? options.at(Instant.now()) : options;
        this.notation = notation;
    }

    /** Leaves out the rules and their tests, which may lie in a folder of data. An ODM file may hold its own data. */
    public List<DataFile> files() {
        Path main = selection.rules();
        Set<Path> ruleFiles = rules.files().stream().map(ProjectData::absolute).collect(Collectors.toSet());
        List<DataFile> given = DataFile.list(selection.data()).stream()
                .filter(file -> !ruleFiles.contains(absolute(file.path())))
                .filter(file -> file.named() || file.type() != FileType.YAML)
                .map(file -> file.with(notation))
                .toList();
        boolean isAsked = given.isEmpty() || selection.data().contains(main);
        return isAsked && FileType.of(main) == FileType.ODM && hasClinicalData(main)
                ? Stream.concat(Stream.of(new DataFile(main, true)), given.stream())
                        .toList()
                : given;
    }

    private boolean hasClinicalData(Path odm) {
        return rules instanceof StudyRuleSet study
                && new OdmData(study.study().design(), note -> {}).accept(new DataFile(odm, false));
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    public RunOptions options() {
        return options;
    }

    /** Runs these rules, or an amendment of them, as {@code rubric run} does. */
    public RunResult run(RuleSet<?> version, boolean keepsFindings, InputListener notes, OutcomeListener listener) {
        return new Runner(options, notes).keepingFindings(keepsFindings).run(version, files(), listener);
    }

    /** The outcomes of the saved rules. */
    public synchronized Findings findings() {
        if (findings == null) {
            Findings found = new Findings(
                    rules instanceof StudyRuleSet study
                            ? study.study().rules().stream()
                                    .filter(rule -> rule.rule().has(Rule.Option.BUILT_IN))
                                    .map(CheckedRule::name)
                                    .collect(Collectors.toSet())
                            : Set.of());
            run(rulesByKey.get(), false, found::note, found);
            findings = found;
        }
        return findings;
    }

    /** A study's casebooks as the data gives them. Rules change a casebook, so run them on a copy. */
    public synchronized List<Casebook> casebooks() {
        if (casebooks == null) {
            List<Casebook> read = new ArrayList<>();
            if (rules instanceof StudyRuleSet study) {
                study.openData(files(), options, note -> {}).read(casebook -> read.add(casebook.get()), error -> {});
            }
            casebooks = read;
        }
        return casebooks;
    }
}
