package org.rubric.workbench.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;
import org.rubric.model.study.Schedule;
import org.rubric.model.study.Study;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.Kind;
import org.rubric.read.RuleFileKind;
import org.rubric.toolkit.completion.EditedExpression;
import org.rubric.toolkit.completion.FunctionWords;
import org.rubric.toolkit.completion.Word;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.RuleSection;

/** What the Function Selector and the Item Selector list. */
public final class Selectors {
    private static final int MOST_ITEMS = 200;
    private static final Pattern TERM = Pattern.compile("[\"“]([^\"”]+)[\"”]|(\\S+)");

    private Selectors() {}

    /** A function, with the type that the selector files it under. */
    public record FunctionEntry(String name, String topic, String usage, String help) {}

    /**
     * An item or a block.
     *
     * @param group the form and item group, or the survey, that has it
     * @param path how the rule names it
     */
    public record ItemEntry(String group, String name, String label, String type, String path) {}

    /** The first items that match, and how many match in all. */
    public record Items(List<ItemEntry> items, int count) {}

    public static List<FunctionEntry> functions(Project project) {
        Path file = project.selection().rules();
        boolean isSignal = project.rules().kind() == RuleFileKind.JOURNEY
                || (project.rules().kind() == RuleFileKind.SCRIPT && FileType.of(file) != FileType.FORMULA);
        return FunctionWords.current(isSignal ? EditedExpression.Grammar.SIGNAL : EditedExpression.Grammar.FORMULA)
                .stream()
                .map(word ->
                        new FunctionEntry(word.text(), isSignal ? "Signals" : topic(word), word.detail(), word.help()))
                .sorted(Comparator.comparing(FunctionEntry::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static String topic(Word function) {
        String name = requireNonNull(Builtin.find(function.text())).topic().name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    /** Finds each term of a search in the names and labels. Words in quotes are one term. */
    public static Items items(Project project, Draft draft, boolean inAllForms, String search) {
        List<String> terms = TERM.matcher(search.toLowerCase(Locale.ROOT))
                .results()
                .map(term -> requireNonNullElse(term.group(1), term.group()))
                .toList();
        List<ItemEntry> found = all(project, draft, inAllForms)
                .filter(
                        item -> terms.stream()
                                .allMatch((item.name() + " " + item.label() + " " + item.group())
                                        .toLowerCase(Locale.ROOT)::contains))
                .toList();
        return new Items(found.subList(0, Math.min(MOST_ITEMS, found.size())), found.size());
    }

    private static Stream<ItemEntry> all(Project project, Draft draft, boolean inAllForms) {
        if (project.rules() instanceof StudyRuleSet study) {
            Study design = study.study().design();
            Form own = design.forms().get(Objects.toString(draft.value().get("form"), ""));
            return design.forms().values().stream()
                    .filter(form -> inAllForms || form.equals(own))
                    .flatMap(form -> starts(design.schedule(), form, own).flatMap(start -> items(form, start)));
        } else if (project.rules() instanceof SurveyRuleSet survey) {
            return blocksInOwnSurvey(survey.survey().design(), draft);
        } else if (project.rules() instanceof CollectionRuleSet collection) {
            return collection.collection().design().surveys().values().stream()
                    .flatMap(survey -> draft.section().type() == RuleSection.Type.SURVEY_RULE
                            ? blocks(
                                    survey.design(),
                                    Block::isQuestion,
                                    name -> "$survey." + survey.name() + ".[*].[*].[-1].block." + name + ".answer")
                            : survey.name().equals(draft.section().label())
                                    ? blocksInOwnSurvey(survey.design(), draft)
                                    : Stream.empty());
        }
        return Stream.empty();
    }

    /** How a rule reaches a form: as its own form, or else at each place that the form has in the schedule. */
    private static Stream<Start> starts(Schedule schedule, Form form, @Nullable Form own) {
        if (form.equals(own)) {
            return Stream.of(new Start("@Form", form.label()));
        }
        return schedule.waysTo(Level.FORM, form.name()).stream()
                .map(way -> new Start(
                        way.stream().map(Definition::name).collect(Collectors.joining(".", "$", "")),
                        way.get(1).label() + " › " + form.label()));
    }

    private record Start(String path, String label) {}

    private static Stream<ItemEntry> items(Form form, Start start) {
        return form.groups().stream()
                .flatMap(group -> group.items().stream()
                        .filter(item -> item.type().kind() != Kind.BLANK)
                        .map(item -> new ItemEntry(
                                start.label() + " › " + group.label(),
                                item.name(),
                                item.heading().label(),
                                item.type().codelist() == null
                                        ? item.type().kind().word()
                                        : "codelist",
                                start.path() + "." + group.name() + "." + item.name())));
    }

    private static Stream<ItemEntry> blocksInOwnSurvey(Survey survey, Draft draft) {
        return draft.section().type() == RuleSection.Type.SCORE
                ? blocks(survey, Block::canBeScored, name -> "score." + name)
                : blocks(survey, Block::isQuestion, name -> "block." + name + ".answer");
    }

    private static Stream<ItemEntry> blocks(Survey survey, Predicate<Block> wanted, UnaryOperator<String> path) {
        return survey.blocks().values().stream()
                .filter(wanted)
                .map(block -> new ItemEntry(
                        survey.name(),
                        block.name(),
                        block.heading(),
                        block.type().spelling(),
                        path.apply(block.name())));
    }
}
