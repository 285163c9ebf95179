package org.rubric.workbench.project;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rubric.check.study.CheckedRule;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.study.SubjectStatus;
import org.rubric.syntax.Diagnostic;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;

/** What the page's list of rules shows of a project. */
public record RuleList(
        String kind,
        String name,
        String file,
        boolean isReadOnly,
        boolean isCopy,
        boolean hasRestricted,
        boolean showsRestricted,
        List<Section> sections,
        List<Row> rules,
        List<Problem> otherProblems,
        Map<String, List<Option>> choices) {

    /** A place for rules. */
    public record Section(String id, RuleSection.Type type, String label, String file) {}

    /**
     * A rule, with its fields as they are written.
     *
     * @param key what its findings are counted under
     */
    public record Row(String section, String name, String key, Map<?, ?> value, List<Problem> problems) {}

    /** A problem in the saved file. */
    public record Problem(String severity, String code, String message, String place) {
        static Problem of(Diagnostic problem) {
            return new Problem(
                    problem.severityName(),
                    problem.code(),
                    problem.sentence(),
                    problem.span().place());
        }
    }

    /** One choice in a list, such as a form. */
    public record Option(String value, String label) {}

    /**
     * A rule that Rubric writes for a setting of an item or an event.
     *
     * @param key what its findings are counted under
     */
    public record SystemRule(String name, String key, String action, String form, String target, String when) {}

    public static RuleList of(Project project) {
        Map<Project.RuleId, List<Problem>> problems = new LinkedHashMap<>();
        List<Problem> others = new ArrayList<>();
        for (Diagnostic problem : project.problems()) {
            Project.RuleId rule = project.ruleOf(problem);
            (rule == null ? others : problems.computeIfAbsent(rule, key -> new ArrayList<>())).add(Problem.of(problem));
        }
        SharedNames names = new SharedNames(project);
        List<Row> rows = new ArrayList<>();
        for (RuleSection section : project.sections()) {
            project.rulesIn(section)
                    .forEach((name, value) -> rows.add(new Row(
                            section.id(),
                            name,
                            names.key(section, name),
                            value,
                            requireNonNullElse(problems.remove(new Project.RuleId(section.id(), name)), List.of()))));
        }
        problems.values().forEach(others::addAll);
        RuleSet<?> rules = project.rules();
        return new RuleList(
                rules.kind().word(),
                rules.name(),
                project.selection().rules().toAbsolutePath().normalize().toString(),
                project.isReadOnly(),
                project.selection().copiesIn() != null,
                rules instanceof CollectionRuleSet collection
                        && collection.collection().design().hasRestrictedSurvey(),
                project.options().showsRestricted(),
                project.sections().stream()
                        .map(section -> new Section(
                                section.id(),
                                section.type(),
                                section.label(),
                                String.valueOf(section.file().getFileName())))
                        .toList(),
                rows,
                others,
                rules instanceof StudyRuleSet study ? choices(study.study().design()) : Map.of());
    }

    private static Map<String, List<Option>> choices(Study study) {
        return Map.of(
                "forms", options(study.forms().values()),
                "eventGroups", options(study.schedule().groups()),
                "statuses",
                        Stream.of(SubjectStatus.values())
                                .map(status -> new Option(status.label(), status.label()))
                                .toList());
    }

    private static List<Option> options(Collection<? extends Definition> parts) {
        return parts.stream()
                .map(part -> new Option(
                        part.name(),
                        part.label().equals(part.name()) ? part.name() : part.label() + " (" + part.name() + ")"))
                .toList();
    }

    public static List<SystemRule> systemRules(Project project) {
        return project.study().study().rules().stream()
                .map(CheckedRule::rule)
                .filter(rule -> rule.has(Rule.Option.BUILT_IN)
                        && !rule.action().targets().isEmpty())
                .distinct()
                .map(RuleList::systemRule)
                .toList();
    }

    private static SystemRule systemRule(Rule rule) {
        String form = rule.form() == null ? "" : rule.form().text();
        String target = rule.action().targets().get(0).text().replace("@Form", form);
        return new SystemRule(
                rule.name(),
                Findings.key(rule.name(), target),
                rule.action().kind().word(),
                form,
                target,
                rule.when() == null ? "" : rule.when().text());
    }
}
