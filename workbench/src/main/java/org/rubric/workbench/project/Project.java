package org.rubric.workbench.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.study.Rule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.RuleFileKind;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.editing.EditableDocument;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.report.yaml.StudyWriter;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.rules.study.VendorDesigns;
import org.rubric.toolkit.text.Display;

/** A file of rules and the files that it names, as they were when they were opened. Many threads may use it at once. */
public final class Project {
    private static final int MOST_ERRORS = 20;

    private final Selection selection;
    private final RunOptions options;
    private final Map<Path, OpenedFile> files = new ConcurrentHashMap<>();
    private final Map<Path, EditableDocument> documents = new ConcurrentHashMap<>();
    private final Diagnostics diagnostics = new Diagnostics();
    private final RuleSet<?> rules;
    private final List<Diagnostic> problems;
    private final List<RuleSection> sections;
    private final ProjectData data;

    /** A rule by its place and its name. */
    public record RuleId(String section, String name) {}

    /** Refuses a file that has an error outside its rules, because only rules can be mended in the workbench. */
    public Project(Selection selection, RunOptions options, Notation notation) {
        this.selection = selection;
        this.options = options;
        this.rules = RuleSets.open(selection.rules(), this::text, diagnostics);
        this.problems = diagnostics.list();
        if (rules.kind() == RuleFileKind.STUDY ? !VendorDesigns.isUsable(diagnostics) : hasUnreadableFile()) {
            throw refusal(problems);
        }
        this.sections = RuleSection.of(this);
        List<Diagnostic> outside = problems.stream()
                .filter(problem -> problem.isError() && rules.kind() != RuleFileKind.STUDY && ruleOf(problem) == null)
                .toList();
        if (!outside.isEmpty()) {
            throw refusal(outside);
        }
        this.data = new ProjectData(selection, rules, () -> new SharedNames(this).rulesByKey(), options, notation);
    }

    private boolean hasUnreadableFile() {
        return diagnostics.hasErrors()
                && !rules.files().stream().map(Path::normalize).allMatch(files::containsKey);
    }

    /** The errors among some problems, as the command line prints them. */
    public static InvalidValueException refusal(List<Diagnostic> problems) {
        List<Diagnostic> errors = problems.stream().filter(Diagnostic::isError).toList();
        return new InvalidValueException(
                errors.stream().limit(MOST_ERRORS).map(Diagnostic::render).collect(Collectors.joining("\n"))
                        + (errors.size() > MOST_ERRORS
                                ? "\nand " + Display.count(errors.size() - MOST_ERRORS, "more error")
                                : ""));
    }

    public Selection selection() {
        return selection;
    }

    public RunOptions options() {
        return options;
    }

    public RuleSet<?> rules() {
        return rules;
    }

    /** Refuses rules that have errors. A study runs without the rules that have them. */
    public RuleSet<?> runnableRules() {
        if (diagnostics.hasErrors() && rules.kind() != RuleFileKind.STUDY) {
            throw refusal(problems);
        }
        return rules;
    }

    /** Refuses any other kind of file. */
    public StudyRuleSet study() {
        if (rules instanceof StudyRuleSet study) {
            return study;
        }
        throw new InvalidValueException(
                "only a study has this, and the open file is a " + rules.kind().word());
    }

    public List<Diagnostic> problems() {
        return problems;
    }

    public ProjectData data() {
        return data;
    }

    /** Whether it is a workbook or an ODM file, which the workbench never writes. */
    public boolean isReadOnly() {
        return VendorDesigns.isDesign(selection.rules());
    }

    public List<RuleSection> sections() {
        return sections;
    }

    public RuleSection section(String id) {
        return sections.stream()
                .filter(section -> section.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException("the file no longer has " + id));
    }

    /** Each rule of a section as it is written, by its name. */
    public Map<String, Map<?, ?>> rulesIn(RuleSection section) {
        return section.type() == RuleSection.Type.SCRIPT
                ? Map.of(
                        rules.name(),
                        Map.of(RuleSection.FORMULA, text(section.file()).text().replace("\r\n", "\n")))
                : section.rulesIn(document(section.file()));
    }

    public Collection<String> namesIn(RuleSection section) {
        return rules instanceof StudyRuleSet study
                ? study.study().design().rules().stream().map(Rule::name).toList()
                : rulesIn(section).keySet();
    }

    /** The rule that a problem is in, or null if it is elsewhere. */
    public @Nullable RuleId ruleOf(Diagnostic problem) {
        if (rules.kind() == RuleFileKind.SCRIPT) {
            return new RuleId(sections.get(0).id(), rules.name());
        } else if (rules.kind() == RuleFileKind.STUDY) {
            return problem.rule() == null ? null : new RuleId(sections.get(0).id(), problem.rule());
        }
        Span span = problem.span().inFile();
        for (RuleSection section : sections) {
            if (text(section.file()).name().equals(span.source().name())) {
                EditableDocument document = document(section.file());
                String name = section.ruleAt(document.pathAt(span.start()), document);
                if (name != null) {
                    return new RuleId(section.id(), name);
                }
            }
        }
        return null;
    }

    /** A file of rules, which is read only once. A dropped file may name no file outside those dropped with it. */
    public OpenedFile file(Path path) {
        Path folder = selection.copiesIn();
        if (folder != null && !path.toAbsolutePath().normalize().startsWith(folder)) {
            throw new UnreadableFileException(path.getFileName() + " is not among the dropped files");
        }
        return files.computeIfAbsent(path.normalize(), OpenedFile::new);
    }

    public SourceText text(Path path) {
        return file(path).text();
    }

    /** The texts of the files, with another in place of one. */
    public Function<Path, SourceText> textsWith(Path changed, SourceText text) {
        return path -> path.normalize().equals(changed.normalize()) ? text : text(path);
    }

    /** A YAML or JSON file. For a workbook or an ODM file, it is the {@code study.yaml} that {@code rubric import} writes. */
    public EditableDocument document(Path path) {
        return documents.computeIfAbsent(
                path.normalize(),
                file -> EditableDocument.of(
                        isReadOnly()
                                ? SourceText.of("study.yaml", StudyWriter.write(study().study(), diagnostics))
                                : text(file),
                        !isReadOnly() && FileType.of(file) != FileType.YAML));
    }

    public boolean hasChangedOnDisk() {
        return files.values().stream().anyMatch(OpenedFile::hasChangedOnDisk);
    }
}
