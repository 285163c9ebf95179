package org.rubric.toolkit.run.reconcile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Level;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;

/** Compares the results of one run with Vault's, and counts how many agree. Many threads may use it at once. */
public final class Reconciliation {
    /** The action of an outcome that reports a difference. */
    public static final String DIFFERENCE = "difference";

    /** The field that holds Vault's result. Rubric's is in {@code value}. */
    public static final String VAULT_VALUE = "vault_value";

    /** Why the numbers of queries can differ though every rule is right. */
    public static final String CAUTION =
            "Manual queries, lab queries, and queries that were answered or closed can explain a difference.";

    private static final String RULE = "reconcile";

    private final DerivedValues values;
    private final OpenQueries queries = new OpenQueries();

    /** Refuses rules that are not a study's. */
    public Reconciliation(RuleSet<?> rules) {
        if (!(rules instanceof StudyRuleSet study)) {
            throw new InvalidValueException(
                    "--reconcile compares a study's results with those in its Veeva listings, and "
                            + rules.files().get(0) + " is a " + rules.kind().word());
        }
        this.values = new DerivedValues(study.study());
    }

    /** Wraps the study's rules, so that a subject's outcomes are followed by its differences. */
    public <S> Function<S, List<Outcome>> around(Function<S, List<Outcome>> rules) {
        return data -> {
            Casebook casebook = (Casebook) data;
            List<Instance> forms = new ArrayList<>();
            casebook.root().visit(Level.FORM, part -> {
                if (part.level() == Level.FORM) {
                    forms.add(part);
                }
            });
            // Taken first, because the rules store their own values in the same places.
            List<DerivedValues.Exported> exported = values.exportedIn(forms);
            List<Outcome> outcomes = rules.apply(data);
            List<Outcome> all = new ArrayList<>(outcomes);
            all.addAll(values.compare(casebook, exported, outcomes));
            all.addAll(queries.compare(casebook, forms, outcomes));
            return all;
        };
    }

    static Outcome difference(Casebook casebook, String target, Object own, Object vaults, String message) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put(Outcome.VALUE, own);
        details.put(VAULT_VALUE, vaults);
        details.put(Outcome.MESSAGE, message);
        return new Outcome(RULE, DIFFERENCE, casebook.subject(), target, details);
    }

    /** Derived values, then queries. Ask when the run is over. */
    public List<Agreement> agreements() {
        return List.of(values.agreement(), queries.agreement());
    }
}
