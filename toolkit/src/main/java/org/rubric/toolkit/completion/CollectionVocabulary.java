package org.rubric.toolkit.completion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Submission;
import org.rubric.model.value.Kind;
import org.rubric.read.DocumentNode;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;

/**
 * The references of a collection: {@code $survey.NAME.SCHEDULE.START_EVENT.[INSTANCE]}, and then what is read.
 *
 * @param surveys gives the words of a survey by its name in the collection, if its file can be read
 */
public record CollectionVocabulary(DocumentNode collection, Function<String, @Nullable SurveyWords> surveys)
        implements Vocabulary {
    private static final String ANY = "[*]";
    private static final String BLOCK = "block";
    private static final String SCORE = "score";
    private static final String ANSWER = "answer";
    private static final String STATUS = "status";

    private static final int SURVEY = 1;
    private static final int SCHEDULE = 2;
    private static final int START_EVENT = 3;
    private static final int INSTANCE = 4;
    private static final int OBJECT = 5;
    private static final int NAME = 6;
    private static final int PROPERTY = 7;

    @Override
    public List<Word> starts() {
        List<Word> words = new ArrayList<>();
        for (DocumentNode variable : collection.get("variables").children()) {
            SourceText name = variable.key();
            if (name != null) {
                words.add(new Word(
                        name.text(), Word.Category.VARIABLE, variable.text().strip(), "", name.whole()));
            }
        }
        words.add(Word.of("@survey", Word.Category.PART, "the submission that triggered the rule"));
        words.add(Word.of("$survey", Word.Category.PART, "any of the participant's submissions"));
        return words;
    }

    @Override
    public List<Word> after(Expr.Reference written) {
        Expr.Reference path = writtenOut(written);
        if (path == null) {
            return List.of();
        }
        List<String> steps = PathSteps.names(path);
        if (steps.size() == SURVEY) {
            return DeclaredWords.keys(collection.get("surveys"), Word.Category.PART, "survey");
        }
        DocumentNode survey = collection.get("surveys").get(steps.get(SURVEY));
        return switch (survey.isPresent() ? steps.size() : 0) {
            case SCHEDULE -> orAny("schedule", DeclaredWords.names(survey.get("schedules")).stream());
            case START_EVENT ->
                orAny(
                        "start event",
                        survey.get("schedules").children().stream()
                                .filter(schedule -> steps.get(SCHEDULE).equals(ANY)
                                        || (schedule.key() != null
                                                && schedule.key().text().equals(steps.get(SCHEDULE))))
                                .flatMap(schedule -> DeclaredWords.names(schedule).stream()));
            case INSTANCE -> instances(path.sigil());
            case OBJECT ->
                List.of(
                        field(BLOCK, "a block, by its name"),
                        field(SCORE, "a score, by its name"),
                        field(STATUS, "text"),
                        field("datetime", "datetime"));
            case NAME -> names(steps);
            case PROPERTY -> properties(steps);
            default -> List.of();
        };
    }

    private static List<Word> orAny(String what, Stream<SourceText> names) {
        Map<String, Word> words = new LinkedHashMap<>();
        words.put(ANY, field(ANY, "any " + what));
        names.forEach(name ->
                words.putIfAbsent(name.text(), new Word(name.text(), Word.Category.PART, what, "", name.whole())));
        return List.copyOf(words.values());
    }

    private static List<Word> instances(Expr.Sigil sigil) {
        Word latest = field("[-1]", "the latest submission");
        return sigil == Expr.Sigil.AT
                ? List.of(latest)
                : List.of(
                        field(ANY, "every submission"),
                        latest,
                        field("[-2]", "the one before the latest"),
                        field("[1]", "the first submission"));
    }

    private List<Word> names(List<String> steps) {
        SurveyWords survey = surveys.apply(steps.get(SURVEY));
        if (survey == null) {
            return List.of();
        }
        return switch (steps.get(OBJECT)) {
            case BLOCK -> survey.blocks(Block::isQuestion);
            case SCORE -> survey.scores();
            default -> List.of();
        };
    }

    private List<Word> properties(List<String> steps) {
        if (steps.get(OBJECT).equals(SCORE)) {
            return List.of(field(SCORE, "the score's value"), field("derivedScore", "the text of its result"));
        }
        SurveyWords survey = steps.get(OBJECT).equals(BLOCK) ? surveys.apply(steps.get(SURVEY)) : null;
        Block block = survey == null ? null : survey.survey().blocks().get(steps.get(NAME));
        if (block == null) {
            return List.of();
        }
        Word answer = field(
                ANSWER,
                block.takesSeveral() ? Kind.LIST.word() : block.type().kind().word());
        return block.canBeScored() ? List.of(answer, field(SCORE, Kind.NUMBER.word())) : List.of(answer);
    }

    @Override
    public List<Word> codes(Expr.Reference written) {
        Expr.Reference path = writtenOut(written);
        List<String> steps = path == null ? List.of() : PathSteps.names(path);
        if (steps.size() == OBJECT + 1 && steps.get(OBJECT).equals(STATUS)) {
            return Stream.of(Submission.Status.values())
                    .map(status -> Word.of(status.name(), Word.Category.CODE, STATUS))
                    .toList();
        }
        SurveyWords survey = steps.size() == PROPERTY + 1 && steps.get(PROPERTY).equals(ANSWER)
                ? surveys.apply(steps.get(SURVEY))
                : null;
        return survey == null ? List.of() : survey.answers(steps.get(NAME), choice -> true);
    }

    /** The reference with its variable replaced by the variable's path; null if it does not refer to a survey. */
    private Expr.@Nullable Reference writtenOut(Expr.Reference path) {
        if (path.sigil() != Expr.Sigil.NONE) {
            return path.segments().get(0).name().equals("survey") ? path : null;
        }
        SourceText target =
                collection.get("variables").get(path.segments().get(0).name()).source();
        if (target != null
                && FormulaParser.parse(target, new Diagnostics()) instanceof Expr.Reference start
                && start.sigil() != Expr.Sigil.NONE) {
            return writtenOut(new Expr.Reference(
                    start.sigil(),
                    Stream.concat(
                                    start.segments().stream(),
                                    path.segments().stream().skip(1))
                            .toList(),
                    path.span()));
        }
        return null;
    }

    private static Word field(String text, String detail) {
        return Word.of(text, Word.Category.FIELD, detail);
    }
}
