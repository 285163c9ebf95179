package org.rubric.toolkit.input.odm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Action;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Rule;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.Names;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** The rules of ODM metadata. An expression in another system's language is kept as a rule that does not run. */
final class OdmRules {
    private static final String BRANCHING = Element.VENDOR + "BranchingLogic";
    private static final String CALCULATION = Element.VENDOR + "Calculation";
    static final String FOREIGN = "is not in Rubric's formula language";
    private static final String EXCUSES = ", so an item that depends on it is not required";

    private final Map<String, Rule> rules = new LinkedHashMap<>();

    List<Rule> all() {
        return List.copyOf(rules.values());
    }

    /** Whether a condition that Rubric cannot evaluate may excuse the item or group from being filled in. */
    static boolean isConditional(Metadata.Use use) {
        return !use.reference().get("CollectionExceptionConditionOID").isEmpty()
                || !displayCondition(use.definition()).isEmpty();
    }

    /** REDCap's or OpenClinica's condition for showing an item; empty if there is none. */
    private static String displayCondition(Element item) {
        return item.within(Element.VENDOR + "SimpleConditionalDisplay")
                .filter(display ->
                        !display.textOf(Element.VENDOR + "ControlItemName").isEmpty())
                .map(display -> display.textOf(Element.VENDOR + "ControlItemName") + " = "
                        + display.textOf(Element.VENDOR + "OptionValue"))
                .findFirst()
                .orElse(item.get(BRANCHING).strip());
    }

    /** Adds a query on a form. {@code name} gets a number if another rule has it. */
    void addQuery(String name, Span span, String form, String when, String target, String message) {
        Action query = new Action(
                ActionKind.QUERY,
                span,
                List.of(SourceText.standingFor(span, target)),
                Map.of(Outcome.MESSAGE, new Action.Message(SourceText.standingFor(span, message))));
        add(new Rule(
                unused(name),
                span,
                SourceText.standingFor(span, form),
                SourceText.standingFor(span, when),
                query,
                Set.of()));
    }

    /** Adds what is written in other systems' languages, so that the user learns that it does not run. */
    void addForeign(Metadata metadata) {
        for (Element condition : metadata.all("ConditionDef")) {
            addNotRun(
                    "condition_" + Names.spell(condition.oid()),
                    condition,
                    expression(condition),
                    "the condition " + condition.oid() + " " + FOREIGN + EXCUSES);
        }
        for (Element method : metadata.all("MethodDef")) {
            addNotRun(
                    "method_" + Names.spell(method.oid()),
                    method,
                    expression(method),
                    "the method " + method.oid() + " " + FOREIGN);
        }
        for (Element list : metadata.all("ValueListDef")) {
            addNotRun(
                    "values_" + Names.spell(list.oid()),
                    list,
                    expression(list),
                    "the value list " + list.oid() + " makes an item's type or codes depend on another item");
        }
        for (Element item : metadata.all("ItemDef")) {
            if (!displayCondition(item).isEmpty()) {
                addNotRun(
                        "condition_" + Names.spell(item.oid()),
                        item,
                        displayCondition(item),
                        "the condition for showing " + item.oid() + " " + FOREIGN + EXCUSES);
            }
            if (!item.get(CALCULATION).isBlank()) {
                addNotRun(
                        "method_" + Names.spell(item.oid()),
                        item,
                        item.get(CALCULATION),
                        "the calculation of " + item.oid() + " " + FOREIGN);
            }
        }
        metadata.within(Element.VENDOR + "RuleDef")
                .forEach(rule -> addNotRun(
                        "rule_" + Names.spell(rule.oid()),
                        rule,
                        rule.textOf(Element.VENDOR + "Expression"),
                        "its expression " + FOREIGN));
    }

    /** The text of a definition's expressions, which ODM 2.0 puts in {@code Code} elements, or else its description. */
    static String expression(Element definition) {
        String formal = definition.all("FormalExpression").stream()
                .map(expression -> expression.text().strip() + expression.textOf("Code"))
                .collect(Collectors.joining("\n"));
        return formal.isBlank() ? definition.textOf("Description") : formal;
    }

    void addNotRun(String stem, Element element, String text, String reason) {
        Span span = element.span();
        add(new Rule(
                unused(stem),
                span,
                null,
                null,
                text.isBlank() ? null : SourceText.standingFor(span, text),
                Action.none(span),
                BlankMode.AS_NULL,
                Set.of(),
                element.get("Name"),
                reason));
    }

    private void add(Rule rule) {
        rules.put(rule.name(), rule);
    }

    private String unused(String stem) {
        String name = stem;
        for (int number = 2; rules.containsKey(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }
}
