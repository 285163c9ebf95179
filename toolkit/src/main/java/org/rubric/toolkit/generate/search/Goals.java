package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.syntax.Operator;
import org.rubric.syntax.SourceText;

/** Lists what the cases of a rule should show, in the order in which the rule is written. */
final class Goals {
    private final TestedRule<?> rule;
    private final List<Goal> found = new ArrayList<>();
    private final Set<Term> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** What the terms around a term ask of a run, for that term to matter. See {@link Goal}. */
    private record Context(List<Need> needs, List<Need.Truth> passes, List<Term> around) {
        static final Context NONE = new Context(List.of(), List.of(), List.of());

        Context needing(List<? extends Need> more) {
            return new Context(joined(needs, more), passes, around);
        }

        Context passing(Term term, boolean value) {
            return new Context(needs, joined(passes, List.of(new Need.Truth(term, value))), around);
        }

        Context inside(Term comparison) {
            return new Context(needs, passes, joined(List.of(comparison), around));
        }
    }

    private Goals(TestedRule<?> rule) {
        this.rule = rule;
    }

    private static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    static Goal fires(TestedRule<?> rule) {
        String name = rule.canStaySilent() ? (isDisplayCondition(rule) ? "hides" : "fires") : "usual values";
        return ofWholeRule(Goal.Aim.FIRES, name, rule, rule.firesWhen());
    }

    static Goal silent(TestedRule<?> rule) {
        return ofWholeRule(
                Goal.Aim.SILENT, isDisplayCondition(rule) ? "shows" : "stays silent", rule, !rule.firesWhen());
    }

    private static boolean isDisplayCondition(TestedRule<?> rule) {
        return rule.action().equals("hide");
    }

    private static Goal ofWholeRule(Goal.Aim aim, String name, TestedRule<?> rule, boolean gatesHold) {
        Logic logic = rule.logic();
        if (logic.gates().isEmpty()) {
            Term any = logic.values().isEmpty()
                    ? Term.Constant.of(true, SourceText.of(rule.name(), "").whole())
                    : logic.values().get(0);
            return new Goal(aim, name, any, List.of(), List.of(), logic.values());
        }
        Term gates = Terms.allOf(logic.gates());
        return new Goal(aim, name, gates, List.of(new Need.Truth(gates, gatesHold)), List.of(), logic.values());
    }

    /** The goals for the comparisons, the other conditions and the branches of a rule. */
    static List<Goal> ofParts(TestedRule<?> rule) {
        Goals goals = new Goals(rule);
        List<Term> gates = rule.logic().gates();
        if (!gates.isEmpty()) {
            goals.add(Terms.allOf(gates), Context.NONE, true);
        }
        Context open = Context.NONE.needing(
                gates.stream().map(gate -> new Need.Truth(gate, true)).toList());
        rule.logic().values().forEach(value -> goals.add(value, open, false));
        return goals.found;
    }

    /** For each branch of each choice in a term, what leads to it. */
    static List<List<Need>> waysThrough(Term term) {
        List<List<Need>> ways = new ArrayList<>();
        term.visit(part -> branchesOf(part).forEach(position -> ways.add(wayTo(part, position))));
        return ways;
    }

    private void add(Term term, Context context, boolean isCondition) {
        Term definition = rule.definition(term);
        Operator joiner = Terms.joiner(term);
        List<Term> operands = term.operands();
        if (term instanceof Term.Constant || !visited.add(term)) {
            return;
        } else if (definition != null) {
            add(definition, context, true);
        } else if (Terms.polarity(term) != null) {
            add(operands.get(0), context, true);
        } else if (joiner != null) {
            addJoined(operands, joiner == Operator.AND, context);
        } else if (!branchesOf(term).isEmpty()) {
            addChoice(term, context);
        } else {
            boolean isSimpleCondition = isCondition || Terms.isCondition(term);
            if (isSimpleCondition) {
                addCondition(term, context);
            }
            operands.forEach(operand -> add(operand, isSimpleCondition ? context.inside(term) : context, false));
        }
    }

    /** One operand decides when each of the others has the value at which the rule goes on. */
    private void addJoined(List<Term> operands, boolean goesOn, Context context) {
        for (int i = 0; i < operands.size(); i++) {
            List<Need> others = new ArrayList<>();
            for (int j = 0; j < operands.size(); j++) {
                if (j != i) {
                    others.add(new Need.Truth(operands.get(j), goesOn));
                }
            }
            add(operands.get(i), context.needing(others).passing(operands.get(i), goesOn), true);
        }
    }

    private void addCondition(Term term, Context context) {
        String words = rule.words(term);
        if (words == null) {
            return;
        }
        List<Boundary> boundaries = Boundary.of(term);
        for (int i = 0; i < boundaries.size(); i++) {
            String edge = boundaries.size() == 1 ? "" : i == 0 ? " at its start" : " at its end";
            addSides(term, boundaries.get(i), words + edge, context);
        }
        for (boolean wanted : rule.isSetting() ? List.<Boolean>of() : List.of(true, false)) {
            add(Goal.Aim.DECIDES, words + " is " + wanted, term, List.of(new Need.Truth(term, wanted)), context);
        }
    }

    private void addSides(Term term, Boundary boundary, String words, Context context) {
        boolean isTime = boundary.left().type().kind().isTemporal();
        List<String> names =
                List.of("on the boundary", isTime ? "just before" : "just below", isTime ? "just after" : "just above");
        List<Integer> signs = List.of(0, -1, 1);
        for (int i = 0; i < signs.size(); i++) {
            add(
                    Goal.Aim.DECIDES,
                    words + ", " + names.get(i),
                    term,
                    List.of(new Side(term, boundary, signs.get(i))),
                    context);
        }
    }

    private void addChoice(Term choice, Context context) {
        List<Term> operands = choice.operands();
        boolean matchesValue = Terms.calls(choice, Builtin.CASE) && !isTrue(operands.get(0));
        if (matchesValue) {
            add(operands.get(0), context, false);
        }
        for (int position : branchesOf(choice)) {
            List<Need> way = wayTo(choice, position);
            boolean isLast = position == operands.size() - 1;
            if (!isLast && !matchesValue) {
                add(operands.get(position - 1), context.needing(way.subList(0, way.size() - 1)), true);
            }
            Term branch = operands.get(position);
            String words = rule.words(branch);
            if (words != null && !rule.isSetting() && (matchesValue || !Terms.isCondition(branch))) {
                String name = !matchesValue
                        ? "gives " + words
                        : Terms.quote(operands.get(0)) + " is "
                                + (isLast ? "something else" : Terms.quote(operands.get(position - 1)));
                add(Goal.Aim.BRANCH, name, branch, way, context);
            }
            add(branch, context.needing(way), false);
        }
    }

    private void add(Goal.Aim aim, String name, Term term, List<Need> own, Context context) {
        found.add(new Goal(aim, name, term, joined(own, context.needs()), context.passes(), context.around()));
    }

    /** The positions of the branches among the operands of an {@code If} or a {@code Case}. */
    private static List<Integer> branchesOf(Term term) {
        int count = term.operands().size();
        if (Terms.calls(term, Builtin.CASE)) {
            return IntStream.range(2, count)
                    .filter(i -> i % 2 == 0 || i == count - 1)
                    .boxed()
                    .toList();
        }
        return Terms.calls(term, Builtin.IF) ? List.of(1, 2) : List.of();
    }

    private static List<Need> wayTo(Term choice, int position) {
        List<Term> operands = choice.operands();
        if (Terms.calls(choice, Builtin.IF)) {
            return List.of(new Need.Truth(operands.get(0), position == 1));
        }
        List<Need> way = new ArrayList<>();
        for (int match = 1; match < position; match += 2) {
            boolean wanted = match == position - 1;
            way.add(
                    isTrue(operands.get(0))
                            ? new Need.Truth(operands.get(match), wanted)
                            : new Need.Match(operands.get(0), operands.get(match), wanted));
        }
        return way;
    }

    private static boolean isTrue(Term term) {
        return term instanceof Term.Constant constant && constant.value().equals(true);
    }
}
