package org.rubric.toolkit.input.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.UnrelatedTableException;
import org.rubric.toolkit.text.Display;

/** Works out which survey each category (QSCAT) of a table of answers is, and which block each of its codes is. */
final class Categories {
    private final DataFile file;
    private final String heading;
    private final Map<String, Set<String>> codesByCategory;
    private final Map<String, Match> matches = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** A survey, and its blocks by their codes in the table. */
    record Match(ExpectedSurvey survey, Map<String, Block> blocks) {
        static Match of(ExpectedSurvey survey, Set<String> codes) {
            Map<String, Block> blocks = new HashMap<>();
            for (String code : codes) {
                BlockNames.Match match = survey.names().block(code);
                if (match != null) {
                    blocks.put(code, match.block());
                }
            }
            return new Match(survey, blocks);
        }

        /** The blocks that the rules read and that no row is about. */
        List<Block> lacking() {
            Set<Integer> found = blocks.values().stream().map(Block::slot).collect(Collectors.toSet());
            return survey.needed().stream()
                    .filter(block -> !found.contains(block.slot()))
                    .toList();
        }

        /** A block with a condition has no rows if it was never shown. */
        boolean isComplete() {
            return !blocks.isEmpty() && lacking().stream().allMatch(block -> block.condition() != null);
        }
    }

    /**
     * Matches by name. If no name matches at all, each survey takes the only category that has its blocks and little else.
     *
     * @param heading the heading of the column of categories
     * @throws UnrelatedTableException if no category is one of the surveys
     */
    Categories(DataFile file, String heading, Map<String, Set<String>> codesByCategory, List<ExpectedSurvey> surveys) {
        this.file = file;
        this.heading = heading;
        this.codesByCategory = codesByCategory;
        codesByCategory.forEach((category, codes) -> {
            ExpectedSurvey survey = ExpectedSurvey.named(category, surveys);
            if (survey != null) {
                matches.put(category, Match.of(survey, codes));
            }
        });
        List<String> free = otherCategories();
        if (matches.isEmpty()) {
            surveys.forEach(survey -> matchByCodes(survey, free));
        }
        if (matches.isEmpty() && !codesByCategory.isEmpty()) {
            throw new UnrelatedTableException(file.path() + " has no answers to "
                    + surveys.stream().map(ExpectedSurvey::name).collect(Collectors.joining(" or ")) + ": no " + heading
                    + " has that name, or a row for each of the blocks that the scores and rules read"
                    + (free.contains("")
                            ? ""
                            : "\nIts surveys are " + Display.some(free)
                                    + ". If one of them is meant, make it the \"label\" in the survey's JSON."));
        }
        matches.forEach(this::checkCodes);
        if (!otherCategories().isEmpty()) {
            notes.add("passed over these other surveys of " + file.name() + ": "
                    + Display.some(otherCategories().stream()
                            .map(InvalidValueException::quote)
                            .toList()));
        }
    }

    private List<String> otherCategories() {
        return codesByCategory.keySet().stream()
                .filter(category -> !matches.containsKey(category))
                .toList();
    }

    private void matchByCodes(ExpectedSurvey survey, List<String> free) {
        List<String> fitting =
                free.stream().filter(category -> fits(survey, category)).toList();
        if (fitting.isEmpty()) {
            return;
        }
        String category = fitting.get(0);
        if (fitting.size() > 1 || matches.containsKey(category)) {
            throw new UnreadableFileException(file.path() + " has no " + heading + " named " + survey.name()
                    + ", and the codes of its rows do not settle which survey is which: "
                    + Display.some(
                            fitting.stream().map(InvalidValueException::quote).toList())
                    + "\nGive the survey's JSON a \"name\" or \"label\" that is the same as its " + heading + ".");
        }
        matches.put(category, Match.of(survey, codesOf(category)));
        if (!category.isEmpty()) {
            notes.add("took " + heading + " " + InvalidValueException.quote(category) + " of " + file.name() + " for "
                    + survey.name() + ", because it has that survey's blocks");
        }
    }

    private boolean fits(ExpectedSurvey survey, String category) {
        Match match = Match.of(survey, codesOf(category));
        return match.isComplete()
                && (category.isEmpty()
                        || 2 * match.blocks().size() >= codesOf(category).size());
    }

    private Set<String> codesOf(String category) {
        return requireNonNull(codesByCategory.get(category));
    }

    /** A block with no rows beside a code with no block is most likely one question under two names. */
    private void checkCodes(String category, Match match) {
        List<String> unknown = codesOf(category).stream()
                .filter(code -> !match.blocks().containsKey(code))
                .toList();
        List<String> lacking = match.lacking().stream().map(Block::name).toList();
        if (!unknown.isEmpty() && !lacking.isEmpty() && !match.isComplete()) {
            throw new UnreadableFileException(
                    file.path() + " has no row for " + Display.some(lacking)
                            + ", which the scores or rules read, and has codes that are no blocks: "
                            + Display.some(unknown)
                            + "\nGive each block the name that its rows have. For a question that nobody answered, add a row with no answer.");
        }
        if (!unknown.isEmpty()) {
            notes.add("passed over these codes of " + file.name() + ", as no block of "
                    + match.survey().name() + " has their name: " + Display.some(unknown)
                    + (lacking.isEmpty()
                            ? ""
                            : "; these blocks have no row, and count as unanswered: " + Display.some(lacking)));
        }
    }

    /** Null for the category of another survey. */
    @Nullable
    Match of(String category) {
        return matches.get(category);
    }

    List<String> notes() {
        return notes;
    }
}
