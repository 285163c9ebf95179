package org.rubric.check.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Series;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SourceText;

/** Checks a collection: its surveys, its variables and its rules. */
public final class CollectionChecker {
    private final SurveyCollection collection;
    private final List<CheckedSurvey> surveys = new ArrayList<>();
    private final Map<String, Expr> variables = new HashMap<>();
    private final List<Series> series = new ArrayList<>();

    private CollectionChecker(SurveyCollection collection) {
        this.collection = collection;
    }

    /** The checked collection, which can run only if no error was reported. */
    public static CheckedCollection check(SurveyCollection collection, Diagnostics diagnostics) {
        CollectionChecker checker = new CollectionChecker(collection);
        collection
                .surveys()
                .values()
                .forEach(survey -> checker.surveys.add(SurveyChecker.check(survey.design(), diagnostics)));
        boolean sound = !diagnostics.hasErrors();
        collection
                .variables()
                .forEach((name, source) -> checker.variables.put(name, checker.variable(source, diagnostics)));
        List<CheckedSurveyRule> rules = collection.rules().stream()
                .flatMap(rule -> Stream.ofNullable(
                        new SurveyRuleChecker(checker, rule, diagnostics.inRule(rule.name())).check()))
                .toList();
        CheckedCollection checked =
                new CheckedCollection(collection, List.copyOf(checker.surveys), List.copyOf(checker.series), rules);
        if (diagnostics.lints() && sound) {
            new CollectionLint(checked, diagnostics).check();
        }
        return checked;
    }

    /** A variable is checked once, as far as it goes, even if no rule uses it. */
    private Expr variable(SourceText source, Diagnostics diagnostics) {
        Expr expression = SurveyFormulas.parse(source, diagnostics, FormulaParser::parse);
        if (expression instanceof Expr.Invalid) {
            return expression;
        }
        if (!(expression instanceof Expr.Reference reference) || reference.sigil() == Expr.Sigil.NONE) {
            diagnostics.error(
                    "bad-path", source.whole(), "a variable must be a reference", "start it with @survey or $survey");
            return new Expr.Invalid(source.whole());
        }
        SurveyPath path = SurveyPath.of(reference, collection, diagnostics);
        boolean sound = path != null
                && (path.steps().size() == SurveyPath.LENGTH
                        || reading(reference, path, new TextUses(reference), diagnostics) != null);
        return sound ? reference : new Expr.Invalid(source.whole());
    }

    /** The submissions that a reference or a variable selects; null if it has an error, which has been reported. */
    @Nullable
    SurveyPath path(Expr.Reference use, Diagnostics diagnostics) {
        Expr.Segment first = use.segments().get(0);
        Expr variable = use.sigil() == Expr.Sigil.NONE ? variables.get(first.name()) : null;
        if (variable == null) {
            return SurveyPath.of(use, collection, diagnostics);
        } else if (first.index() != null) {
            diagnostics.error("bad-path", use.span(), "a variable takes no index");
        } else if (variable instanceof Expr.Reference prefix) {
            List<Expr.Segment> steps = Stream.concat(
                            prefix.segments().stream(), use.segments().stream().skip(1))
                    .toList();
            return SurveyPath.of(new Expr.Reference(prefix.sigil(), steps, use.span()), collection, diagnostics);
        }
        return null;
    }

    @Nullable
    Reading reading(Expr.Reference use, SurveyPath path, TextUses uses, Diagnostics diagnostics) {
        return new ReadingResolver(use, path, surveys.get(path.survey().slot()), uses, diagnostics).resolve();
    }

    boolean hasVariable(String name) {
        return variables.containsKey(name);
    }

    /** The place of a series among those that each participant keeps. */
    int slot(Series wanted) {
        if (!series.contains(wanted)) {
            series.add(wanted);
        }
        return series.indexOf(wanted);
    }
}
