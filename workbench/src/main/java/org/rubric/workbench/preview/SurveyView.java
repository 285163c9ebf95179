package org.rubric.workbench.preview;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Survey;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;

/**
 * A survey as the page draws it.
 *
 * @param name what submissions call it; empty outside a collection
 * @param schedules the start events of each schedule
 */
public record SurveyView(
        String name, String title, boolean isRestricted, Map<String, List<String>> schedules, List<BlockView> blocks) {
    /** A question or an instruction. */
    public record BlockView(String name, String heading, String type, List<ChoiceView> choices, List<Range> fields) {}

    /** An answer that a block offers. */
    public record ChoiceView(String name, String text, boolean isOptional) {}

    /** The numbers that a field takes. An open end is null. */
    public record Range(@Nullable Double least, @Nullable Double most) {}

    /** Empty for rules of any other kind. */
    public static List<SurveyView> of(RuleSet<?> rules) {
        if (rules instanceof SurveyRuleSet survey) {
            return List.of(of("", survey.survey().design(), false, Map.of()));
        }
        return rules instanceof CollectionRuleSet collection
                ? collection.collection().design().surveys().values().stream()
                        .map(survey -> of(survey.name(), survey.design(), survey.restricted(), survey.schedules()))
                        .toList()
                : List.of();
    }

    private static SurveyView of(
            String name, Survey survey, boolean isRestricted, Map<String, List<String>> schedules) {
        return new SurveyView(
                name,
                survey.name(),
                isRestricted,
                schedules,
                survey.blocks().values().stream().map(SurveyView::block).toList());
    }

    private static BlockView block(Block block) {
        return new BlockView(
                block.name(),
                block.heading(),
                block.type().spelling(),
                block.choices().stream()
                        .map(choice -> new ChoiceView(choice.name(), choice.text(), choice.optional()))
                        .toList(),
                block.fields().stream()
                        .map(bounds -> new Range(finite(bounds.least()), finite(bounds.most())))
                        .toList());
    }

    private static @Nullable Double finite(double bound) {
        return Double.isFinite(bound) ? bound : null;
    }
}
