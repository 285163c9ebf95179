package org.rubric.toolkit.completion;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.Numbers;
import org.rubric.read.DocumentNode;
import org.rubric.syntax.Expr;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * The blocks, answers, conditions and scores of a survey, as words. The document has their places in the file and their
 * headings.
 */
public record SurveyWords(Survey survey, DocumentNode document) {
    public List<Word> blocks(Predicate<Block> wanted) {
        Map<String, DocumentNode> written = byName(document.get("sections").children().stream()
                .flatMap(section -> section.get("blocks").children().stream()));
        return survey.blocks().values().stream()
                .filter(wanted)
                .map(block -> {
                    DocumentNode found = written.get(block.name());
                    return new Word(
                            block.name(),
                            Word.Category.VALUE,
                            block.type().spelling() + " block",
                            found == null ? "" : found.get("heading").text(),
                            place(found));
                })
                .toList();
    }

    public List<Word> answers(String blockName, Predicate<Choice> wanted) {
        Block block = survey.blocks().get(blockName);
        return block == null
                ? List.of()
                : block.choices().stream()
                        .filter(wanted)
                        .map(choice -> new Word(
                                choice.name(), Word.Category.CODE, detail(choice), choice.text(), choice.span()))
                        .toList();
    }

    private static String detail(Choice choice) {
        return (choice.optional() ? "optional answer" : "answer")
                + (choice.score() == null ? "" : " that scores " + Numbers.text(choice.points()));
    }

    public List<Word> conditions() {
        return survey.conditions().values().stream()
                .map(condition -> new Word(
                        condition.name().text(),
                        Word.Category.VARIABLE,
                        "condition",
                        "",
                        condition.name().whole()))
                .toList();
    }

    public List<Word> scores() {
        Map<String, DocumentNode> written = byName(document.get("scores").children().stream());
        return survey.scores().values().stream()
                .map(score -> new Word(
                        score.name(), Word.Category.VARIABLE, "score", score.label(), place(written.get(score.name()))))
                .toList();
    }

    /** What a score can read: the blocks that are scored, and the scores before it. A result can read its own score too. */
    public Vocabulary inScore(String name, boolean inResult) {
        Score own = survey.scores().get(name);
        int readable = own == null ? survey.scores().size() : own.slot() + (inResult ? 1 : 0);
        return new Vocabulary() {
            @Override
            public List<Word> starts() {
                return List.of(
                        Word.of(
                                "score",
                                Word.Category.VARIABLE,
                                inResult ? "the value of " + name : "the scores of blocks, and earlier scores"),
                        Word.of(Score.ANSWERED, Word.Category.VARIABLE, "1 for a block that is answered, and else 0"));
            }

            @Override
            public List<Word> after(Expr.Reference path) {
                if (PathSteps.names(path).equals(List.of(Score.ANSWERED))) {
                    return blocks(Block::isQuestion);
                }
                return PathSteps.names(path).equals(List.of("score"))
                        ? Stream.concat(
                                        blocks(Block::canBeScored).stream(),
                                        scores().stream().limit(readable))
                                .toList()
                        : List.of();
            }
        };
    }

    public List<Word> validations() {
        Map<String, DocumentNode> written = byName(document.get("validations").children().stream());
        return survey.validations().values().stream()
                .map(each -> new Word(
                        each.name(),
                        Word.Category.VARIABLE,
                        "validation",
                        each.function().text(),
                        place(written.get(each.name()))))
                .toList();
    }

    /** What a validation can read: {@code block.NAME.answer}. */
    public Vocabulary inValidation() {
        return new Vocabulary() {
            @Override
            public List<Word> starts() {
                return List.of(Word.of("block", Word.Category.VARIABLE, "a block, by its name"));
            }

            @Override
            public List<Word> after(Expr.Reference path) {
                List<String> steps = PathSteps.names(path);
                if (steps.equals(List.of("block"))) {
                    return blocks(Block::isQuestion);
                }
                return steps.size() == 2 && survey.blocks().containsKey(steps.get(1))
                        ? List.of(Word.of("answer", Word.Category.FIELD, "what was answered"))
                        : List.of();
            }

            @Override
            public List<Word> codes(Expr.Reference path) {
                List<String> steps = PathSteps.names(path);
                return steps.size() == 3 && steps.get(2).equals("answer")
                        ? answers(steps.get(1), choice -> true)
                        : List.of();
            }
        };
    }

    /** The name of a block or a score. A score may have it under another key. */
    public static DocumentNode name(DocumentNode part) {
        return part.get("name").isPresent() ? part.get("name") : part.get("score");
    }

    private static Map<String, DocumentNode> byName(Stream<DocumentNode> parts) {
        return parts.collect(Collectors.toMap(part -> name(part).text(), part -> part, (first, second) -> first));
    }

    private static @Nullable Span place(@Nullable DocumentNode part) {
        SourceText name = part == null ? null : name(part).source();
        return name == null ? null : name.whole();
    }
}
