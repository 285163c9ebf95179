package org.rubric.toolkit.input.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Survey;

/**
 * A survey whose answers the data may hold.
 *
 * @param name what a collection calls it, or else its own name
 * @param needed the blocks that the rules read, which would pass for unanswered if the data named them otherwise
 * @param withheld whether messages must not quote its answers
 */
record ExpectedSurvey(
        String name, Survey design, BlockNames names, List<Block> needed, Set<String> schedules, boolean withheld) {
    static ExpectedSurvey of(CheckedSurvey survey) {
        Survey design = survey.design();
        return new ExpectedSurvey(design.name(), design, new BlockNames(design), survey.decisive(), Set.of(), false);
    }

    static List<ExpectedSurvey> allOf(CheckedCollection collection, boolean showsRestricted) {
        return collection.design().surveys().values().stream()
                .map(survey -> new ExpectedSurvey(
                        survey.name(),
                        survey.design(),
                        new BlockNames(survey.design()),
                        collection.blocksRead(survey),
                        survey.schedules().keySet(),
                        survey.restricted() && !showsRestricted))
                .toList();
    }

    /** The one survey that a text names, by its name in the collection, or else by the name or label in its file. */
    static @Nullable ExpectedSurvey named(String text, List<ExpectedSurvey> surveys) {
        String key = BlockNames.key(text);
        return Stream.<Predicate<ExpectedSurvey>>of(
                        survey -> survey.name.equals(text),
                        survey -> BlockNames.key(survey.name).equals(key),
                        survey -> BlockNames.key(survey.design.name()).equals(key)
                                || BlockNames.key(survey.design.label()).equals(key))
                .map(isNamed -> surveys.stream().filter(isNamed).toList())
                .filter(found -> found.size() == 1 && !key.isEmpty())
                .map(found -> found.get(0))
                .findFirst()
                .orElse(null);
    }

    /** An answer for each block, with none given. */
    List<Answer> noAnswers() {
        return new ArrayList<>(Collections.nCopies(design.blocks().size(), Answer.NONE));
    }
}
