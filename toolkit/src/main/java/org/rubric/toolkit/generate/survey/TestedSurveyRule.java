package org.rubric.toolkit.generate.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.survey.CheckedSurvey;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.survey.Condition;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Validation;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Evaluators;
import org.rubric.toolkit.generate.search.GivenData;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Logic;
import org.rubric.toolkit.generate.search.Need;
import org.rubric.toolkit.generate.search.Setup;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.TestedRule;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;

/** A display condition, a validation or a score. Each is tried on one submission. */
public final class TestedSurveyRule<S> implements TestedRule<S> {
    private static final String HIDE = "hide";

    private final SurveyHome<S> home;
    private final SurveyLogic survey;
    private final String name;
    private final String action;
    private final Logic logic;

    private TestedSurveyRule(SurveyHome<S> home, SurveyLogic survey, String name, String action, Logic logic) {
        this.home = home;
        this.survey = survey;
        this.name = name;
        this.action = action;
        this.logic = logic;
    }

    public static List<TestedRule<Submission>> of(SurveyRuleSet rules) {
        return of(
                new SurveyHome<>(
                        rules,
                        "",
                        answers -> Map.of("answers", answers),
                        (evaluator, edit) -> evaluator.survey(SurveyLogic.edited(rules.survey(), edit), null)),
                SurveyLogic.of(rules.survey()));
    }

    /** A condition that shows no block itself is tested through the conditions that use it. */
    static <S> List<TestedRule<S>> of(SurveyHome<S> home, SurveyLogic survey) {
        List<TestedRule<S>> rules = new ArrayList<>();
        CheckedSurvey checked = survey.survey();
        for (int slot = 0; slot < checked.conditions().size(); slot++) {
            if (!checked.conditions().get(slot).shows().isEmpty()) {
                rules.add(new TestedSurveyRule<>(
                        home,
                        survey,
                        checked.conditions().get(slot).name(),
                        HIDE,
                        survey.conditions().get(slot)));
            }
        }
        checked.validations()
                .forEach(each -> rules.add(new TestedSurveyRule<>(
                        home,
                        survey,
                        each.validation().name(),
                        Validation.ACTION,
                        new Logic(List.of(each.term()), List.of()))));
        checked.scores()
                .forEach(each -> rules.add(new TestedSurveyRule<>(
                        home,
                        survey,
                        each.score().name(),
                        Score.ACTION,
                        survey.scores().get(each.score().slot()))));
        return rules;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String where() {
        return home.survey();
    }

    @Override
    public String description() {
        Condition condition = survey.survey().design().conditions().get(name);
        Score score = survey.survey().design().scores().get(name);
        return action.equals(HIDE) && condition != null
                ? "Shows its blocks when " + condition.words()
                : score == null || score.label().equals(name) ? "" : score.label();
    }

    @Override
    public String action() {
        return action;
    }

    @Override
    public Logic logic() {
        return logic;
    }

    @Override
    public boolean firesWhen() {
        return action.equals(Score.ACTION);
    }

    @Override
    public @Nullable Term definition(Term reference) {
        return survey.definition(reference);
    }

    /** A single condition is checked into a test that the block is answered, and then the test that its author wrote. */
    @Override
    public @Nullable String words(Term term) {
        for (CheckedSurvey.CheckedCondition each : survey.survey().conditions()) {
            if (Terms.contains(each.term(), term::equals)) {
                Condition written =
                        requireNonNull(survey.survey().design().conditions().get(each.name()));
                List<Term> parts = each.term().operands();
                return written instanceof Condition.Compound
                                || Terms.contains(parts.get(parts.size() - 1), term::equals)
                        ? written.words()
                        : null;
            }
        }
        return Terms.quote(term).replaceAll("\\bscore\\.", "");
    }

    @Override
    public boolean gave(Outcome outcome) {
        return outcome.rule().equals(name)
                && home.survey().equals(outcome.details().getOrDefault("survey", ""));
    }

    @Override
    public List<List<Supplier<Setup<S>>>> setups(Evaluators evaluators) {
        return List.of(List.of(OneSubmission::new));
    }

    @Override
    public Function<S, List<Outcome>> load(Evaluator evaluator, RunOptions options, UnaryOperator<Term> edit) {
        return home.loader().load(evaluator, edit);
    }

    private final class OneSubmission implements Setup<S> {
        private final Inputs inputs = new Inputs();
        private final AnswerInputs answers = new AnswerInputs(survey, inputs, null, null, "", logic.terms());

        OneSubmission() {
            answers.follow(logic);
        }

        @Override
        public Inputs inputs() {
            return inputs;
        }

        @Override
        public Map<String, Object> given(Draft draft) {
            return home.given().apply(answers.answers(draft));
        }

        @Override
        public @Nullable S data(Draft draft) {
            return GivenData.read(home.rules(), given(draft));
        }

        @Override
        public Function<S, List<Outcome>> load(Evaluator evaluator, RunOptions options) {
            return home.loader().load(evaluator, UnaryOperator.identity());
        }

        @Override
        public List<Need> obstacles(Draft draft, List<Outcome> outcomes) {
            return answers.obstacles(draft, outcomes);
        }
    }
}
