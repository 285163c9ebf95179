package org.rubric.toolkit.input.veeva.design;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.Route;
import org.rubric.check.study.StudyChecker;
import org.rubric.model.casebook.Move;
import org.rubric.model.study.Action;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/**
 * Turns the tokens in a rule's messages, such as {@code ${Custom.@Form.AE.TERM}}, into formulas. A token that cannot be read
 * stays as it is written, and never stops the rule.
 */
record MessageTokens(Study design, Rule rule, Diagnostics diagnostics) {
    private static final Pattern TOKEN = Pattern.compile("\\$\\{Custom\\.([^{}]+)}");

    /** What only a token can read, with the path that a formula has for it. A listing gives a site one name. */
    private static final Map<String, String> FORMULAS = Map.of(
            "@subject.name__v", "@Casebook.subject_name__v",
            "@subject.subject_status__v", "@Casebook.subject_status__v",
            "@site.site_name__v", "@Site.name__v",
            "@site.study_country__v", "@StudyCountry.name__v");

    private static final Set<String> DELETED_PARTS =
            Set.of("unknown-event-group", "unknown-event", "unknown-form", "unknown-item-group", "unknown-item");

    /** What the checker makes of the rule with some of its tokens filled in. */
    private record Trial(List<CheckedRule> checked, List<Diagnostic> errors) {}

    Rule filledIn() {
        Set<String> tokens = new LinkedHashSet<>();
        for (Action.Detail detail : rule.action().details().values()) {
            if (detail instanceof Action.Message message) {
                TOKEN.matcher(message.template().text()).results().forEach(token -> tokens.add(token.group(1)));
            }
        }
        if (tokens.isEmpty()) {
            return rule;
        }
        Trial plain = trial(Map.of());
        Map<String, String> formulas = new HashMap<>();
        for (String token : tokens) {
            String formula = formula(token, plain);
            if (formula != null) {
                formulas.put(token, formula);
            }
        }
        return with(formulas);
    }

    /** Null if the token cannot be read. */
    private @Nullable String formula(String token, Trial plain) {
        String path = FORMULAS.getOrDefault(token.strip().toLowerCase(Locale.ROOT), token);
        Trial filled = trial(Map.of(token, path));
        Diagnostic error = filled.errors().stream()
                .filter(found ->
                        plain.errors().stream().noneMatch(own -> own.message().equals(found.message())))
                .findFirst()
                .orElse(null);
        if (error == null) {
            return addsLoop(plain, filled) ? asList(token, path, plain) : path;
        }
        boolean runs = plain.errors().isEmpty() && rule.invalid() == null && !rule.has(Rule.Option.INACTIVE);
        if (runs && DELETED_PARTS.contains(error.code())) {
            diagnostics.warning(
                    "unknown-token",
                    error.span(),
                    "the token for " + token + " is not filled in: " + error.message(),
                    "correct the token, or remove it");
        }
        return null;
    }

    /** Whether a token makes the rule run once for each instance of a repeating part that it is not already at. */
    private static boolean addsLoop(Trial plain, Trial filled) {
        if (plain.checked().isEmpty() || filled.checked().isEmpty()) {
            return false;
        }
        CheckedRule own = plain.checked().get(0);
        Set<Route> known = new HashSet<>(own.loops());
        own.targets().forEach(target -> known.addAll(target.route().loops()));
        return filled.checked().get(0).loops().stream()
                .filter(loop -> !known.contains(loop))
                .anyMatch(loop -> loop.last().move() instanceof Move.Linked
                        || own.anchor().ways().stream()
                                .allMatch(way ->
                                        Collections.disjoint(way, loop.last().parts())));
    }

    /**
     * Such a token lists all the instances instead, or there would be no mail where there is no instance. The {@code [*]} goes
     * on the last step at which it removes the loop.
     */
    private String asList(String token, String path, Trial plain) {
        for (int end = path.lastIndexOf('.'); end > 0; end = path.lastIndexOf('.', end - 1)) {
            String list = path.substring(0, end) + "[*]" + path.substring(end);
            Trial trial = trial(Map.of(token, list));
            if (trial.errors().isEmpty() && !addsLoop(plain, trial)) {
                return list;
            }
        }
        return path;
    }

    private Trial trial(Map<String, String> formulas) {
        Diagnostics found = Diagnostics.withoutLint();
        List<CheckedRule> checked = StudyChecker.checkAlone(design, with(formulas), found);
        return new Trial(
                checked, found.list().stream().filter(Diagnostic::isError).toList());
    }

    private Rule with(Map<String, String> formulas) {
        Action action = rule.action();
        Map<String, Action.Detail> details = new LinkedHashMap<>(action.details());
        details.replaceAll((name, detail) ->
                detail instanceof Action.Message message ? fill(message.template(), formulas) : detail);
        return rule.withAction(new Action(action.kind(), action.span(), action.targets(), details));
    }

    private static Action.Message fill(SourceText template, Map<String, String> formulas) {
        String filled = TOKEN.matcher(template.text()).replaceAll(token -> {
            String formula = formulas.get(token.group(1));
            return Matcher.quoteReplacement(formula == null ? token.group() : "{{" + formula + "}}");
        });
        return new Action.Message(SourceText.standingFor(template.whole(), filled));
    }
}
