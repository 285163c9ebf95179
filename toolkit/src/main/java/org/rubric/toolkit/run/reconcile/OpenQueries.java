package org.rubric.toolkit.run.reconcile;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.QueryCounts;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.toolkit.text.Display;

/** Compares the number of queries that rules raise on each form with the number that Vault has open on it. */
final class OpenQueries {
    /** The first three steps of a path, unless the third is a field of the event. */
    private static final Pattern FORM_PATH = Pattern.compile("[^.]+\\.[^.]+\\.[^.]++(?<!__v)");

    private final LongAdder agree = new LongAdder();
    private final LongAdder agreeWithQueries = new LongAdder();
    private final LongAdder differ = new LongAdder();
    private final LongAdder onEvents = new LongAdder();
    private final LongAdder uncounted = new LongAdder();

    List<Outcome> compare(Casebook casebook, List<Instance> forms, List<Outcome> outcomes) {
        Map<String, List<String>> rulesByForm = queriesByForm(outcomes);
        List<Outcome> differences = new ArrayList<>();
        for (Instance form : forms) {
            QueryCounts vaults = casebook.exportedQueries(form);
            List<String> rules = rulesByForm.getOrDefault(form.path(), List.of());
            if (vaults == null) {
                uncounted.increment();
            } else if (rules.size() != vaults.open()) {
                differ.increment();
                differences.add(Reconciliation.difference(
                        casebook, form.path(), (long) rules.size(), vaults.open(), message(form, rules, vaults)));
            } else if (!rules.isEmpty()) {
                agree.increment();
                agreeWithQueries.increment();
            } else if (FormStatus.isOpened(form)) {
                // A form that nobody has opened has no queries in either system, which proves nothing.
                agree.increment();
            }
        }
        return differences;
    }

    /** The rule of each query, by the path of the query's form. */
    private Map<String, List<String>> queriesByForm(List<Outcome> outcomes) {
        Map<String, List<String>> rules = new HashMap<>();
        for (Outcome outcome : outcomes) {
            if (outcome.action().equals(ActionKind.QUERY.word())) {
                Matcher form = FORM_PATH.matcher(requireNonNullElse(outcome.target(), ""));
                if (form.lookingAt()) {
                    rules.computeIfAbsent(form.group(), key -> new ArrayList<>())
                            .add(outcome.rule());
                } else {
                    onEvents.increment();
                }
            }
        }
        return rules;
    }

    private static String message(Instance form, List<String> rules, QueryCounts vaults) {
        String raised = rules.isEmpty()
                ? "no query"
                : queries(rules.size()) + " ("
                        + Display.some(rules.stream().distinct().toList()) + ")";
        String message = "Rubric raises " + raised + " on this form, and Vault has "
                + (vaults.open() == 0 ? "none" : Display.number(vaults.open())) + " open";
        if (rules.size() > vaults.open() && vaults.closed() > 0) {
            return message + " and " + Display.number(vaults.closed()) + " closed.";
        } else if (rules.size() < vaults.open() && !FormStatus.isSubmitted(form)) {
            return message + ". The form is not submitted, so its query rules did not run.";
        }
        return message + ".";
    }

    private static String queries(long count) {
        return Display.number(count) + (count == 1 ? " query" : " queries");
    }

    Agreement agreement() {
        List<String> remarks = new ArrayList<>();
        if (agree.sum() > 0 && agreeWithQueries.sum() == 0) {
            remarks.add("None of the forms that agree has a query.");
        } else if (agree.sum() > 0) {
            remarks.add("Of the forms that agree, " + Display.number(agreeWithQueries.sum())
                    + (agreeWithQueries.sum() == 1 ? " has" : " have") + " queries.");
        }
        if (uncounted.sum() > 0) {
            remarks.add("Not compared: " + Display.count(uncounted.sum(), "form")
                    + " with no number under Opened Queries.");
        }
        if (onEvents.sum() > 0) {
            remarks.add("Not compared: " + queries(onEvents.sum()) + " on event dates, which no listing counts.");
        }
        return new Agreement("Open queries by form", agree.sum(), differ.sum(), remarks);
    }
}
