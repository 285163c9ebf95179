package org.rubric.toolkit.input.veeva.design;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.check.study.StudyChecker;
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

    Rule filledIn() {
        Set<String> tokens = new LinkedHashSet<>();
        for (Action.Detail detail : rule.action().details().values()) {
            if (detail instanceof Action.Message message) {
                TOKEN.matcher(message.template().text()).results().forEach(token -> tokens.add(token.group(1)));
            }
        }
        if (tokens.isEmpty() || StudyChecker.errorsOf(design, with(tokens)).isEmpty()) {
            return with(tokens);
        }
        List<String> ownErrors = StudyChecker.errorsOf(design, rule).stream()
                .map(Diagnostic::message)
                .toList();
        tokens.removeIf(token -> !isReadable(token, ownErrors));
        return with(tokens);
    }

    private boolean isReadable(String token, List<String> ownErrors) {
        Diagnostic error = StudyChecker.errorsOf(design, with(Set.of(token))).stream()
                .filter(found -> !ownErrors.contains(found.message()))
                .findFirst()
                .orElse(null);
        boolean runs = ownErrors.isEmpty() && rule.invalid() == null && !rule.has(Rule.Option.INACTIVE);
        if (error != null && runs && DELETED_PARTS.contains(error.code())) {
            diagnostics.warning(
                    "unknown-token",
                    error.span(),
                    "the token for " + token + " is not filled in: " + error.message(),
                    "correct the token, or remove it");
        }
        return error == null;
    }

    private Rule with(Set<String> tokens) {
        Action action = rule.action();
        Map<String, Action.Detail> details = new LinkedHashMap<>(action.details());
        details.replaceAll(
                (name, detail) -> detail instanceof Action.Message message ? fill(message.template(), tokens) : detail);
        return rule.withAction(new Action(action.kind(), action.span(), action.targets(), details));
    }

    private static Action.Message fill(SourceText template, Set<String> tokens) {
        String filled = TOKEN.matcher(template.text()).replaceAll(token -> {
            String path = token.group(1);
            return Matcher.quoteReplacement(
                    tokens.contains(path)
                            ? "{{" + FORMULAS.getOrDefault(path.strip().toLowerCase(Locale.ROOT), path) + "}}"
                            : token.group());
        });
        return new Action.Message(SourceText.standingFor(template.whole(), filled));
    }
}
