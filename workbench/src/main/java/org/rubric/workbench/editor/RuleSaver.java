package org.rubric.workbench.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Rule;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.editing.EditableDocument;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.report.OutputFile;
import org.rubric.workbench.project.ChangedOnDiskException;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.RuleSection;
import org.rubric.workbench.project.ScratchFolder;

/** Writes rules to the user's files. Nothing is written that would add an error to them. */
public final class RuleSaver {
    private final Project project;

    public RuleSaver(Project project) {
        this.project = project;
    }

    /**
     * Refuses a draft whose rule has changed in the file since the editor opened it.
     *
     * @param base the rule's fields at that time
     */
    public void requireUnchanged(Draft draft, @Nullable Object base) {
        if (project.hasChangedOnDisk()) {
            throw new ChangedOnDiskException(
                    draft.section().file().getFileName() + " has changed on disk since it was opened.");
        } else if (draft.original() != null
                && !EditableDocument.same(project.rulesIn(draft.section()).get(draft.original()), base)) {
            throw new ChangedOnDiskException(
                    "The rule " + draft.original() + " has changed in the file since you began to edit it.");
        }
    }

    /**
     * Saves one rule in its own file.
     *
     * @param orInvalid whether a study's rule with errors is saved as invalid, and not refused
     */
    public void save(Draft draft, boolean orInvalid) {
        requireWritable();
        project.file(draft.section().file()).replaceWith(checkedText(draft, orInvalid));
    }

    /** Writes a workbook or an ODM file as a new study beside it, with the draft if there is one. Returns the new file. */
    public Path saveAsStudy(String fileName, @Nullable Draft draft) {
        Path design = project.selection().rules();
        if (!project.isReadOnly() || FileType.of(Path.of(ScratchFolder.requireFileName(fileName))) != FileType.YAML) {
            throw new InvalidValueException("a workbook or an ODM file is saved under a name that ends in .yaml");
        }
        OutputFile file = new OutputFile(design.resolveSibling(fileName), "the study");
        file.requireNew("choose another name");
        file.writeText(draft == null ? project.document(design).source().text() : checkedText(draft, false));
        return file.path();
    }

    /**
     * Adds rules of another study to this one. A rule that has errors here arrives as invalid, and a name that is taken
     * gets a number.
     *
     * @return the names that the rules have here
     */
    public List<String> copyIn(Map<?, ?> rulesByName) {
        requireWritable();
        RuleSection section = project.section("rules");
        Set<String> taken = new HashSet<>(project.study().study().design().rules().stream()
                .map(Rule::name)
                .toList());
        List<Draft> drafts = new ArrayList<>();
        rulesByName.forEach((name, rule) -> {
            Draft draft = new Draft(
                    section,
                    null,
                    freeName(name.toString(), taken),
                    rule instanceof Map<?, ?> fields ? fields : Map.of());
            // A rule that is invalid in its own study may be right in this one.
            drafts.add("invalid".equals(draft.value().get(Draft.STATUS)) ? draft.activated() : draft);
        });
        List<Diagnostic> errors = newErrors(section, withAll(section, drafts));
        drafts.replaceAll(draft -> {
            List<Diagnostic> own = errors.stream()
                    .filter(error -> draft.name().equals(error.rule()))
                    .toList();
            return own.isEmpty() ? draft : draft.invalid(own);
        });
        SourceText text = withAll(section, drafts);
        List<Diagnostic> left = errors.isEmpty() ? errors : newErrors(section, text);
        if (!left.isEmpty()) {
            throw Project.refusal(left);
        }
        project.file(section.file()).replaceWith(text.text());
        return drafts.stream().map(Draft::name).toList();
    }

    /** The name, or else the name with the first number that makes it new. It is then taken. */
    public static String freeName(String name, Set<String> taken) {
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }

    private SourceText withAll(RuleSection section, List<Draft> drafts) {
        EditableDocument document = project.document(section.file());
        Map<Object, Object> rules = document.get(section.path()) instanceof Map<?, ?> old
                ? new LinkedHashMap<>(old)
                : new LinkedHashMap<>();
        drafts.forEach(draft -> rules.put(draft.name(), draft.value()));
        return document.put(section.path(), rules).source();
    }

    private void requireWritable() {
        if (project.isReadOnly()) {
            throw new InvalidValueException("a workbook or an ODM file is never written; save it as study.yaml first");
        }
    }

    private String checkedText(Draft draft, boolean orInvalid) {
        String nameProblem = draft.nameProblem(project.namesIn(draft.section()));
        if (nameProblem != null) {
            throw new InvalidValueException(nameProblem);
        }
        DraftText text = DraftText.inOwnFile(project, draft);
        List<Diagnostic> errors = errorsIn(draft.section(), text.file()).stream()
                .filter(error -> CheckedDraft.isIn(text, error) || isNew(error))
                .toList();
        boolean isActiveInStudy = draft.section().type() == RuleSection.Type.STUDY_RULE && draft.isActive();
        if (errors.isEmpty()) {
            return text.textToSave();
        } else if (orInvalid && isActiveInStudy) {
            return checkedText(draft.invalid(errors), false);
        }
        throw new InvalidValueException("A rule with an error cannot be saved"
                + (isActiveInStudy ? " as active: " : ": ") + errors.get(0).sentence());
    }

    private List<Diagnostic> newErrors(RuleSection section, SourceText text) {
        return errorsIn(section, text).stream().filter(this::isNew).toList();
    }

    /** The errors that the files would have with this text. */
    private List<Diagnostic> errorsIn(RuleSection section, SourceText text) {
        Diagnostics diagnostics = Diagnostics.withoutLint();
        if (project.isReadOnly()) {
            RuleSets.open(Path.of(text.name()), path -> text, diagnostics);
        } else {
            RuleSets.open(project.selection().rules(), project.textsWith(section.file(), text), diagnostics);
        }
        return diagnostics.list().stream().filter(Diagnostic::isError).toList();
    }

    private boolean isNew(Diagnostic error) {
        return project.problems().stream()
                .noneMatch(old -> old.message().equals(error.message()) && Objects.equals(old.rule(), error.rule()));
    }
}
