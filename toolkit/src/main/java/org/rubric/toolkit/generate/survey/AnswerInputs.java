package org.rubric.toolkit.generate.survey;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.survey.Reading;
import org.rubric.check.survey.ScoresheetReference;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.BlockType;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Need;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.UsualValues;

/** The inputs for the answers of one submission. A block gets its inputs when something first reads it. */
final class AnswerInputs {
    private final SurveyLogic survey;
    private final Inputs inputs;
    private final @Nullable Input submitted;
    private final @Nullable Input missed;
    private final String labelEnd;
    private final List<Term> terms;
    private final TreeMap<Integer, BlockInputs> blocks = new TreeMap<>();
    private final Set<Term> followed = Collections.newSetFromMap(new IdentityHashMap<>());

    /** An input for each number or each choice that can be given with others, and one for a choice that stands alone. */
    private record BlockInputs(
            Block block, List<Input> parts, @Nullable Input alone) {
        List<Input> all() {
            return Stream.concat(parts.stream(), Stream.ofNullable(alone)).toList();
        }

        Object answer(Draft draft) {
            Object single = alone == null ? null : draft.get(alone);
            if (single != null || parts.stream().noneMatch(draft::has)) {
                return requireNonNullElse(single, Blank.BLANK);
            } else if (block.type() == BlockType.MULTIPLE_CHOICE) {
                return parts.stream()
                        .flatMap(part -> Stream.ofNullable(draft.get(part)))
                        .toList();
            }
            List<Object> values = parts.stream()
                    .map(part -> requireNonNullElse(draft.get(part), Blank.BLANK))
                    .toList();
            return values.size() == 1 ? values.get(0) : values;
        }
    }

    /**
     * Starts with no inputs.
     *
     * @param submitted whether the submission exists; null if it always does
     * @param missed its status, which leaves no answers; null if it has none
     * @param terms the expressions of the rule, whose constants suggest values
     */
    AnswerInputs(
            SurveyLogic survey,
            Inputs inputs,
            @Nullable Input submitted,
            @Nullable Input missed,
            String labelEnd,
            List<Term> terms) {
        this.survey = survey;
        this.inputs = inputs;
        this.submitted = submitted;
        this.missed = missed;
        this.labelEnd = labelEnd;
        this.terms = terms;
    }

    /** Makes the inputs that one of the survey's own expressions reads. */
    void follow(Logic logic) {
        for (Term root : logic.terms()) {
            if (followed.add(root)) {
                root.visit(term -> {
                    if (term instanceof ScoresheetReference read) {
                        read(read, read.reading());
                    }
                });
            }
        }
    }

    void read(Term reference, Reading reading) {
        switch (reading.part()) {
            case STATUS, DATETIME -> {}
            case CONDITION -> readFrom(reference, survey.conditions().get(reading.slot()));
            case SCORE, RESULT -> readFrom(reference, survey.scores().get(reading.slot()));
            default -> block(reading.slot()).all().forEach(input -> inputs.read(reference, input));
        }
    }

    private void readFrom(Term reference, Logic source) {
        inputs.derive(reference, source);
        follow(source);
    }

    private BlockInputs block(int slot) {
        BlockInputs known = blocks.get(slot);
        if (known == null) {
            known = inputsOf(survey.block(slot));
            blocks.put(slot, known);
            conditionOf(known.block()).ifPresent(condition -> {
                inputs.watch(condition);
                follow(condition);
            });
        }
        return known;
    }

    private Optional<Logic> conditionOf(Block block) {
        return IntStream.range(0, survey.conditions().size())
                .filter(slot -> survey.survey().conditions().get(slot).shows().contains(block))
                .mapToObj(survey.conditions()::get)
                .findFirst();
    }

    private BlockInputs inputsOf(Block block) {
        int variety = inputs.all().size();
        List<Input> parts = new ArrayList<>();
        List<String> choices = block.choiceNames(false);
        if (block.type() == BlockType.SINGLE_CHOICE && !choices.isEmpty()) {
            // Past the first choice, which mostly scores nothing.
            String usual = choices.get(choices.size() == 1 ? 0 : 1 + variety % (choices.size() - 1));
            return new BlockInputs(
                    block, List.of(add(block, Domain.of(block.choiceNames(), usual), Input.Role.VALUE)), null);
        } else if (block.type() == BlockType.MULTIPLE_CHOICE) {
            choices.forEach(choice -> parts.add(add(
                    block, Domain.of(List.of(choice), choice), parts.isEmpty() ? Input.Role.VALUE : Input.Role.EXTRA)));
        } else if (block.type().kind() == Kind.NUMBER) {
            int decimals = block.type() == BlockType.NUMBER_ENTRY ? Terms.finestDecimals(terms) : 0;
            block.fields()
                    .forEach(bounds -> parts.add(add(
                            block,
                            UsualValues.number(
                                    block.name(), decimals, bounds, bounds, List.of(), variety + parts.size()),
                            Input.Role.VALUE)));
        } else if (block.type().kind().isTemporal()) {
            parts.add(add(
                    block,
                    Domain.moment(
                            block.type().kind(),
                            UsualValues.day(block.name(), Domain.USUAL_DAY.plusDays(variety)),
                            false),
                    Input.Role.VALUE));
        } else if (block.type() == BlockType.TEXT_ENTRY) {
            parts.add(add(block, UsualValues.text(List.of(), variety), Input.Role.VALUE));
        }
        List<String> optional = block.choiceNames(true);
        Input alone = optional.isEmpty() ? null : add(block, Domain.of(optional, optional.get(0)), Input.Role.VARIANT);
        if (alone != null) {
            parts.forEach(alone::excludes);
        }
        return new BlockInputs(block, parts, alone);
    }

    private Input add(Block block, Domain domain, Input.Role role) {
        Input input = inputs.add(block.name() + labelEnd + (role == Input.Role.VARIANT ? " is" : ""), domain, role)
                .requires(submitted);
        if (missed != null) {
            missed.excludes(input);
        }
        return input;
    }

    /** The answers by block, in the order of the survey. */
    Map<String, Object> answers(Draft draft) {
        Map<String, Object> answers = new LinkedHashMap<>();
        blocks.values().forEach(each -> answers.put(each.block().name(), each.answer(draft)));
        return answers;
    }

    /** The conditions that hide a block which has an answer. Takes the outcomes of this submission. */
    List<Need> obstacles(Draft draft, List<Outcome> outcomes) {
        Set<String> hidden = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.target()))
                .collect(Collectors.toSet());
        return blocks.values().stream()
                .filter(each -> hidden.contains(each.block().name()) && each.answer(draft) != Blank.BLANK)
                .flatMap(each -> conditionOf(each.block()).stream())
                .<Need>map(condition -> new Need.Truth(condition.gates().get(0), true))
                .toList();
    }
}
