package org.rubric.check.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.LocalDateTimeLiteral;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.BlockType;
import org.rubric.model.survey.Choice;
import org.rubric.model.survey.Condition;
import org.rubric.model.survey.Survey;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.read.AnswerReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Operator;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Turns display conditions into the terms that a formula would have. */
final class ConditionChecker {
    private static final String SURVEY = "the survey";
    private static final String INCLUDES = "INCLUDES";
    private static final Type BOOLEAN = Type.of(Kind.BOOLEAN);
    private static final List<String> EQUALITIES = List.of("==", "!=");
    private static final List<String> COMPARISONS = List.of("==", "!=", "<", "<=", ">", ">=");
    private static final List<String> INCLUSIONS = List.of(INCLUDES, "NOT_INCLUDES");

    private final Survey survey;
    private final Diagnostics diagnostics;
    private final Map<String, Integer> slots = new LinkedHashMap<>();

    ConditionChecker(Survey survey, Diagnostics diagnostics) {
        this.survey = survey;
        this.diagnostics = diagnostics;
    }

    List<CheckedSurvey.CheckedCondition> check() {
        ConditionOrder.of(survey, diagnostics).forEach(name -> slots.put(name, slots.size()));
        Map<String, List<Block>> shown = new HashMap<>();
        for (Block block : survey.blocks().values()) {
            SourceText condition = block.condition();
            if (condition != null && slot(condition) != null) {
                shown.computeIfAbsent(condition.text(), name -> new ArrayList<>())
                        .add(block);
            }
        }
        return slots.keySet().stream()
                .map(name -> new CheckedSurvey.CheckedCondition(
                        name, term(requireNonNull(survey.conditions().get(name))), shown.getOrDefault(name, List.of())))
                .toList();
    }

    private @Nullable Integer slot(SourceText name) {
        if (!slots.containsKey(name.text())) {
            SurveyChecker.unknown(
                    SURVEY,
                    "condition",
                    name.text(),
                    name.whole(),
                    survey.conditions().keySet(),
                    diagnostics);
        }
        return slots.get(name.text());
    }

    private Term term(Condition condition) {
        Span span = condition.name().whole();
        Term term = condition instanceof Condition.Single single
                ? single(single, span)
                : condition instanceof Condition.Compound compound ? compound(compound, span) : null;
        return requireNonNullElse(term, Term.Constant.invalid(span));
    }

    private Term compound(Condition.Compound compound, Span span) {
        List<Term> parts = new ArrayList<>();
        for (SourceText part : compound.parts()) {
            Integer slot = slot(part);
            parts.add(
                    slot == null
                            ? Term.Constant.invalid(span)
                            : new ScoresheetReference(
                                    Reading.of(Reading.Part.CONDITION, slot, Kind.BOOLEAN), part.whole()));
        }
        String operation = operation(compound.operation(), List.of("AND", "OR"), "a compound condition");
        return new Term.Call("OR".equals(operation) ? Builtin.OR : Builtin.AND, parts, BOOLEAN, span);
    }

    private @Nullable Term single(Condition.Single single, Span span) {
        Block block = survey.blocks().get(single.block().text());
        if (block == null) {
            SurveyChecker.unknown(
                    SURVEY,
                    "block",
                    single.block().text(),
                    single.block().whole(),
                    survey.blocks().keySet(),
                    diagnostics);
            return null;
        }
        Span place = single.block().whole();
        Term answered =
                new ScoresheetReference(Reading.of(Reading.Part.IS_ANSWERED, block.slot(), Kind.BOOLEAN), place);
        Term optional =
                new ScoresheetReference(Reading.of(Reading.Part.OPTIONAL_ANSWER, block.slot(), Kind.TEXT), place);
        if (single.operand() == Condition.Operand.OPTIONAL_ANSWER) {
            String operation = operation(single.operation(), EQUALITIES, "an optional answer");
            Term name = choice(block, single.value(), true);
            return operation == null || name == null
                    ? null
                    : new Term.Call(
                            Builtin.AND,
                            List.of(
                                    answered,
                                    test(
                                            operation,
                                            optional,
                                            name,
                                            single.operation().whole())),
                            BOOLEAN,
                            span);
        }
        Condition.Operand wanted = operandOf(block);
        if (wanted == null) {
            diagnostics.error(
                    "bad-operation",
                    place,
                    block.name() + " is " + block.phrase() + ", whose answer no condition can test");
            return null;
        }
        List<String> allowed = block.type() == BlockType.MULTIPLE_CHOICE
                ? INCLUSIONS
                : block.type().isChoice() ? EQUALITIES : COMPARISONS;
        String operation = operation(single.operation(), allowed, block.name() + ", " + block.phrase());
        if (single.operand() != wanted) {
            diagnostics.error(
                    "type-mismatch",
                    single.value().whole(),
                    block.name() + " is " + block.phrase() + ", so the answer's type must be "
                            + wanted.name().toLowerCase(Locale.ROOT));
            return null;
        }
        Term value = wanted == Condition.Operand.NAME
                ? choice(block, single.value(), false)
                : constant(block, single.value());
        if (operation == null || value == null) {
            return null;
        }
        Term proper = new Term.Call(Builtin.IS_BLANK, List.of(optional), BOOLEAN, place);
        Term test = test(
                operation,
                new ScoresheetReference(Reading.answer(block), place),
                value,
                single.operation().whole());
        return new Term.Call(Builtin.AND, List.of(answered, proper, test), BOOLEAN, span);
    }

    private static Condition.@Nullable Operand operandOf(Block block) {
        if (block.type().isChoice()) {
            return Condition.Operand.NAME;
        } else if (block.fields().size() == 1) {
            return Condition.Operand.NUMBER;
        }
        return block.type().kind().isTemporal() ? Condition.Operand.STATIC : null;
    }

    private @Nullable String operation(SourceText written, List<String> allowed, String subject) {
        String operation = written.text().strip().toUpperCase(Locale.ROOT);
        if (allowed.contains(operation)) {
            return operation;
        }
        diagnostics.error(
                "bad-operation",
                written.whole(),
                "the operation " + written.text() + " does not fit " + subject,
                "expected one of " + String.join(", ", allowed));
        return null;
    }

    private static Term test(String operation, Term answer, Term value, Span span) {
        if (INCLUSIONS.contains(operation)) {
            Term includes = new Term.Call(Builtin.INCLUDES, List.of(answer, value), BOOLEAN, span);
            return operation.equals(INCLUDES) ? includes : new Term.Call(Builtin.NOT, List.of(includes), BOOLEAN, span);
        }
        Operator operator = Stream.of(Operator.values())
                .filter(each -> each.symbol().equals(operation))
                .findFirst()
                .orElse(Operator.EQUAL);
        return new Term.Chain(List.of(answer, value), List.of(operator), BOOLEAN, span);
    }

    private @Nullable Term choice(Block block, SourceText name, boolean optional) {
        Choice choice = block.choice(name.text());
        if (choice != null && choice.optional() == optional) {
            return Term.Constant.of(name.text(), name.whole());
        } else if (choice == null) {
            SurveyChecker.unknown(
                    "block " + block.name(),
                    optional ? "optional answer" : "answer",
                    name.text(),
                    name.whole(),
                    block.choiceNames(optional),
                    diagnostics);
        } else {
            diagnostics.error(
                    "unknown-answer",
                    name.whole(),
                    name.text() + " is " + (optional ? "not " : "") + "an optional answer of " + block.name(),
                    "test it with " + (optional ? "\"answer\"" : "\"optionalAnswer\""));
        }
        return null;
    }

    private @Nullable Term constant(Block block, SourceText written) {
        String text = written.text().strip();
        try {
            Object value = block.type().kind() == Kind.NUMBER
                    ? Numbers.parse(text)
                    : AnswerReader.temporal(block.type(), text, ZoneOffset.UTC);
            // A datetime with no offset is read in the zone of the answers, which only the run knows.
            return value instanceof Instant
                    ? new LocalDateTimeLiteral(AnswerReader.iso(text), written.whole())
                    : Term.Constant.of(value, written.whole());
        } catch (InvalidValueException e) {
            diagnostics.error("bad-value", written.whole(), e.getMessage());
            return null;
        }
    }
}
