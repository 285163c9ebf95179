package org.rubric.workbench.editor;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.StudyReader;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.WarningCodes;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.editing.EditableDocument;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.RuleSection;
import org.rubric.workbench.project.SharedNames;

/**
 * A draft that has been checked as if it were active. This happens at each keystroke, so in a study only the draft and the
 * rules that it depends on are checked.
 *
 * @param rules the rules to try it in; null if an error stops them from running
 * @param written in a study, the draft as the reader understood it
 */
public record CheckedDraft(
        Draft draft,
        List<FieldProblem> problems,
        @Nullable RuleSet<?> rules,
        @Nullable Rule written) {
    public static CheckedDraft of(Project project, Draft draft) {
        String nameProblem = draft.nameProblem(project.namesIn(draft.section()));
        if (nameProblem != null) {
            return new CheckedDraft(draft, List.of(FieldProblem.ofName(nameProblem)), null, null);
        }
        DraftText text = textOf(project, draft);
        return project.rules() instanceof StudyRuleSet study
                ? inStudy(study, draft, text)
                : inFiles(project, draft, text);
    }

    /** Refuses a draft that has an error. */
    public RuleSet<?> runnableRules() {
        if (rules == null) {
            throw new InvalidValueException("the rule has an error, so it cannot run");
        }
        return rules;
    }

    /** The rules to try it in, where its name means no other transition. Refuses a draft that has an error. */
    public RuleSet<?> rulesToTry(Project project) {
        return draft.section().type() == RuleSection.Type.TRANSITION
                ? new SharedNames(project)
                        .rulesWithOnlyOne(
                                draft.name(),
                                draft.section(),
                                runnableRules(),
                                textOf(project, draft).file())
                : runnableRules();
    }

    /** A study's draft goes into a text of its own, which has none of the design. */
    static DraftText textOf(Project project, Draft draft) {
        if (draft.section().type() != RuleSection.Type.STUDY_RULE) {
            return DraftText.inOwnFile(project, draft);
        }
        EditableDocument file = project.document(draft.section().file());
        EditableDocument alone = EditableDocument.of(
                SourceText.of(file.source().name(), "study: draft\nschedule: {}\nforms: {}\n"), false);
        Object ignored = file.get(List.of(WarningCodes.KEY));
        return DraftText.in(ignored == null ? alone : alone.put(List.of(WarningCodes.KEY), ignored), draft.activated());
    }

    private static CheckedDraft inFiles(Project project, Draft draft, DraftText text) {
        Diagnostics diagnostics = new Diagnostics();
        RuleSet<?> rules = RuleSets.open(
                project.selection().rules(), project.textsWith(draft.section().file(), text.file()), diagnostics);
        List<FieldProblem> problems = diagnostics.list().stream()
                .filter(problem -> problem.isError() || isIn(text, problem))
                .map(problem -> isIn(text, problem) ? FieldProblem.of(problem, text) : elsewhere(problem))
                .toList();
        return new CheckedDraft(draft, problems, diagnostics.hasErrors() ? null : rules, null);
    }

    private static FieldProblem elsewhere(Diagnostic problem) {
        String rule = problem.rule() == null ? "At " + problem.span().place() : "In " + problem.rule();
        return new FieldProblem(
                problem.severityName(), problem.code(), rule + ": " + problem.sentence(), List.of(), 0, 0, null);
    }

    static boolean isIn(DraftText text, Diagnostic problem) {
        Span span = problem.span().inFile();
        return span.source().equals(text.file()) && text.fieldAt(span.start()) != null;
    }

    private static CheckedDraft inStudy(StudyRuleSet study, Draft draft, DraftText text) {
        Diagnostics diagnostics = new Diagnostics();
        Study read = StudyReader.read(text.file(), diagnostics);
        Rule rule = read == null || read.rules().isEmpty() ? null : read.rules().get(0);
        CheckedStudy checked = rule == null ? null : withSources(study.study(), draft, rule, diagnostics);
        boolean runs = checked != null && checked.ruleNames().contains(draft.name());
        List<FieldProblem> problems = diagnostics.list().stream()
                .filter(problem -> draft.name().equals(problem.rule()) || isIn(text, problem))
                .map(problem -> FieldProblem.of(problem, text))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!runs && problems.stream().noneMatch(FieldProblem::isError)) {
            // Of the rules in a cycle of derivations, only one has the error.
            diagnostics.list().stream()
                    .filter(Diagnostic::isError)
                    .map(CheckedDraft::elsewhere)
                    .forEach(problems::add);
        }
        return checked != null && runs && problems.stream().noneMatch(FieldProblem::isError)
                ? new CheckedDraft(draft, problems, study.amendedTo(checked), rule)
                : new CheckedDraft(draft, problems, null, null);
    }

    private static CheckedStudy withSources(CheckedStudy saved, Draft draft, Rule rule, Diagnostics diagnostics) {
        Study design = saved.design();
        List<CheckedRule> alone = StudyChecker.checkWrittenRules(
                        design.withRules(List.of(rule)), Diagnostics.withoutLint())
                .rules();
        Set<String> sources = RuleDependencies.sourcesOf(alone, saved);
        List<Rule> rules = replaced(design.rules(), draft, rule).stream()
                .filter(each -> each.name().equals(rule.name()) || sources.contains(each.name()))
                .toList();
        return StudyChecker.checkWrittenRules(design.withRules(rules), diagnostics);
    }

    /** The saved rules, with the draft in the place of its original or else last. */
    static List<Rule> replaced(List<Rule> saved, Draft draft, Rule rule) {
        List<Rule> rules = new ArrayList<>(saved);
        int index = saved.stream().map(Rule::name).toList().indexOf(requireNonNullElse(draft.original(), ""));
        if (index < 0) {
            rules.add(rule);
        } else {
            rules.set(index, rule);
        }
        return rules;
    }
}
