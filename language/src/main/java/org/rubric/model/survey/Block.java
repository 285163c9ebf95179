package org.rubric.model.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.SourceText;

/**
 * A question or an instruction in a survey.
 *
 * @param slot its place among the survey's blocks, from 0
 * @param heading the words of the question, which may hold HTML; empty if it has none
 * @param fields one for each number that it asks for
 * @param condition the name of the condition under which it is shown
 */
public record Block(
        int slot,
        String name,
        String heading,
        BlockType type,
        List<Choice> choices,
        List<Bounds> fields,
        @Nullable SourceText condition) {
    public boolean isQuestion() {
        return type != BlockType.TEXT;
    }

    /** Whether its answer is a list. */
    public boolean takesSeveral() {
        return type == BlockType.MULTIPLE_CHOICE || fields.size() > 1;
    }

    public boolean canBeScored() {
        return type.isChoice() || fields.size() == 1;
    }

    public @Nullable Choice choice(String wanted) {
        for (Choice choice : choices) {
            if (choice.name().equals(wanted)) {
                return choice;
            }
        }
        return null;
    }

    public List<String> choiceNames() {
        return choices.stream().map(Choice::name).toList();
    }

    /** The names of its optional answers, or of its ordinary answers. */
    public List<String> choiceNames(boolean optional) {
        return choices.stream()
                .filter(choice -> choice.optional() == optional)
                .map(Choice::name)
                .toList();
    }

    /** As {@code a date block}. */
    public String phrase() {
        return "a " + type.spelling() + " block" + (fields.size() > 1 ? " with " + fields.size() + " fields" : "");
    }
}
