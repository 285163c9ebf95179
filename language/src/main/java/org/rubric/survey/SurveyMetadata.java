package org.rubric.survey;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.check.survey.CheckedSurveyRule;
import org.rubric.check.survey.Reading;
import org.rubric.check.survey.ScoresheetReference;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Condition;
import org.rubric.model.survey.Scoresheet;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.survey.Timeline;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.RuleMetadata;
import org.rubric.syntax.Span;

/** Conditions, validations, scores and eCOA rules, as instruments see them. */
final class SurveyMetadata {
    private static final String HIDDEN = "hidden, so its answer does not count";

    private SurveyMetadata() {}

    private static String occasionOf(@Nullable Object sheet) {
        Submission submission = ((Scoresheet) requireNonNull(sheet)).submission();
        if (submission.place().row() > 0) {
            return "row " + submission.place().row();
        }
        return submission.datetime() == null ? "" : "the submission of " + submission.datetime();
    }

    /** By the block's name, because one piece of a function's text can stand for many blocks. */
    static String nameInScore(Survey survey, Term.Reference reference) {
        if (reference instanceof ScoresheetReference own && own.reading().part() == Reading.Part.BLOCK_SCORE) {
            return "score."
                    + List.copyOf(survey.blocks().keySet()).get(own.reading().slot());
        }
        return reference.span().text();
    }

    private static Scoresheet sheet(Frame frame) {
        return (Scoresheet) frame.getArguments()[1];
    }

    private static boolean isHidden(Scoresheet sheet, int block) {
        return !sheet.answer(block).isGiven()
                && sheet.submission().answers().get(block).isGiven();
    }

    /** A condition in words, with the answer that it tests. */
    private static String withAnswer(Survey survey, Condition condition, Scoresheet sheet) {
        if (!(condition instanceof Condition.Single single)) {
            return condition.words();
        }
        Block block = requireNonNull(survey.blocks().get(single.block().text()));
        Answer answer = sheet.answer(block.slot());
        return condition.words() + ", and " + block.name() + " is "
                + (answer.isGiven()
                        ? ValueText.display(answer.entered())
                        : isHidden(sheet, block.slot()) ? "hidden" : "not answered");
    }

    private static String remarkOn(Survey survey, Term.Reference reference, Scoresheet sheet) {
        Reading reading = ((ScoresheetReference) reference).reading();
        return switch (reading.part()) {
            case CONDITION ->
                withAnswer(
                        survey,
                        requireNonNull(survey.conditions().get(reference.span().text())),
                        sheet);
            case BLOCK_SCORE, IS_ANSWERED, ANSWERED_COUNT -> isHidden(sheet, reading.slot()) ? HIDDEN : "";
            default -> "";
        };
    }

    /** A display condition. */
    record OfCondition(Survey survey, CheckedSurvey.CheckedCondition condition, boolean isRestricted)
            implements RuleMetadata {
        @Override
        public String remark(Term.Reference reference, Frame frame) {
            return remarkOn(survey, reference, sheet(frame));
        }

        @Override
        public String rule() {
            return condition.name();
        }

        @Override
        public Span span() {
            return condition.term().span();
        }

        @Override
        public List<Part> parts() {
            String words = requireNonNull(survey.conditions().get(rule())).words();
            return List.of(new Part("", condition.term(), firing() != Firing.NEVER, words));
        }

        @Override
        public Firing firing() {
            return condition.shows().isEmpty() ? Firing.NEVER : Firing.BY_HIDING;
        }

        @Override
        public String occasion(Frame frame) {
            return occasionOf(frame.getArguments()[1]);
        }

        @Override
        public String nameOf(Term.Reference reference) {
            String name = reference.span().text();
            return switch (((ScoresheetReference) reference).reading().part()) {
                case IS_ANSWERED -> name + " is answered";
                case OPTIONAL_ANSWER -> "the optional answer to " + name;
                default -> name;
            };
        }
    }

    /** A validation. */
    record OfValidation(CheckedSurvey.CheckedValidation checked, boolean isRestricted) implements RuleMetadata {
        @Override
        public String rule() {
            return checked.validation().name();
        }

        @Override
        public Span span() {
            return checked.term().span();
        }

        @Override
        public List<Part> parts() {
            return List.of(Part.gate("function", checked.term()));
        }

        @Override
        public Firing firing() {
            return Firing.BY_FAILING;
        }

        @Override
        public String firedWords() {
            return "failed";
        }

        @Override
        public String occasion(Frame frame) {
            return occasionOf(frame.getArguments()[1]);
        }

        @Override
        public String remark(Term.Reference reference, Frame frame) {
            return isHidden(
                            sheet(frame),
                            ((ScoresheetReference) reference).reading().slot())
                    ? HIDDEN
                    : "";
        }
    }

    /** A score. Its result has a root of its own, which runs next and has the same name. */
    record OfScore(Survey survey, CheckedSurvey.CheckedScore score, boolean isRestricted) implements RuleMetadata {
        @Override
        public String rule() {
            return score.score().name();
        }

        @Override
        public Span span() {
            return score.function().span();
        }

        @Override
        public List<Part> parts() {
            List<Part> parts = new ArrayList<>(List.of(Part.value("function", score.function())));
            List<Term> cases = score.result().operands();
            for (int i = 0; i < score.score().categories().size(); i++) {
                if (score.score().categories().get(i).condition() != null) {
                    parts.add(Part.value("result", cases.get(2 * i + 1)));
                }
            }
            return parts;
        }

        @Override
        public Firing firing() {
            return Firing.ALWAYS;
        }

        @Override
        public String occasion(Frame frame) {
            return occasionOf(frame.getArguments()[1]);
        }

        @Override
        public String nameOf(Term.Reference reference) {
            return nameInScore(survey, reference);
        }

        @Override
        public String remark(Term.Reference reference, Frame frame) {
            return remarkOn(survey, reference, sheet(frame));
        }

        @Override
        public BlankMode blanks() {
            return BlankMode.AS_ZERO;
        }
    }

    /** An eCOA rule. */
    record OfRule(CheckedSurveyRule checked) implements RuleMetadata {
        @Override
        public String rule() {
            return checked.rule().name();
        }

        @Override
        public Span span() {
            return checked.rule().span();
        }

        @Override
        public List<Part> parts() {
            SurveyRule rule = checked.rule();
            List<String> keys = new ArrayList<>();
            Stream.ofNullable(rule.precondition()).forEach(text -> keys.add("precondition"));
            Stream.ofNullable(rule.when()).forEach(text -> keys.add("when"));
            if (rule.effect() instanceof SurveyRule.CriteriaCheck check) {
                keys.addAll(check.outputs().keySet());
            }
            List<Part> parts = new ArrayList<>();
            checked.gates().forEach(gate -> parts.add(Part.gate(keys.get(parts.size()), gate)));
            checked.values()
                    .forEach(value -> parts.add(
                            Part.value(parts.size() < keys.size() ? keys.get(parts.size()) : Outcome.MESSAGE, value)));
            return parts;
        }

        @Override
        public Firing firing() {
            return Firing.BY_VALUE;
        }

        @Override
        public String occasion(Frame frame) {
            Timeline timeline = ((Timeline[]) frame.getArguments()[1])[checked.series()];
            return occasionOf(timeline.at(timeline.count()));
        }

        @Override
        public BlankMode blanks() {
            return checked.rule().blanks();
        }

        @Override
        public String firedWords() {
            return checked.rule().effect() instanceof SurveyRule.CriteriaCheck
                    ? "gave its verdict"
                    : RuleMetadata.super.firedWords();
        }

        @Override
        public boolean isRestricted() {
            return checked.restricted();
        }
    }
}
