package org.rubric.toolkit.generate.search;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Operator;

/** Lists the slips that could be made in a rule. */
public final class Slips {
    private static final Map<Operator, Operator> OPERATORS = bothWays(Map.of(
            Operator.LESS, Operator.LESS_OR_EQUAL,
            Operator.GREATER, Operator.GREATER_OR_EQUAL,
            Operator.EQUAL, Operator.NOT_EQUAL,
            Operator.ADD, Operator.SUBTRACT,
            Operator.MULTIPLY, Operator.DIVIDE));
    private static final Map<Builtin, Builtin> FUNCTIONS = bothWays(Map.of(
            Builtin.MIN_DATE, Builtin.MAX_DATE,
            Builtin.MIN_DATE_TIME, Builtin.MAX_DATE_TIME,
            Builtin.MIN, Builtin.MAX,
            Builtin.FIRST, Builtin.LAST,
            Builtin.FLOOR, Builtin.CEILING,
            Builtin.LEFT, Builtin.RIGHT,
            Builtin.SUM, Builtin.AVERAGE,
            Builtin.AND, Builtin.OR));

    private final TestedRule<?> rule;
    private final List<Slip> found = new ArrayList<>();
    private final Set<Term> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    private Slips(TestedRule<?> rule) {
        this.rule = rule;
    }

    private static <T> Map<T, T> bothWays(Map<T, T> pairs) {
        Map<T, T> both = new HashMap<>(pairs);
        pairs.forEach((first, second) -> both.put(second, first));
        return both;
    }

    /** In the order in which the rule is written. */
    public static List<Slip> of(TestedRule<?> rule) {
        Slips slips = new Slips(rule);
        rule.logic().terms().forEach(term -> slips.visit(term, term, term));
        return slips.found;
    }

    private void visit(Term term, Term parent, Term outer) {
        if (!visited.add(term)) {
            return;
        }
        Term within = Terms.isCondition(term) && !(term instanceof Term.Constant) ? term : outer;
        if (rule.words(within) != null) {
            addOperators(term, within);
            addFunction(term, within);
            addConstant(term, parent, within);
            addMembers(term, within);
        }
        Term definition = rule.definition(term);
        if (definition != null) {
            visit(definition, definition, definition);
        }
        term.operands().forEach(operand -> visit(operand, term, within));
    }

    private void add(Term original, Term replacement, Term within, String wrong, String right, boolean covered) {
        found.add(new Slip(original, replacement, within, wrong + " in place of " + right, covered));
    }

    private void addOperators(Term term, Term within) {
        if (term instanceof SignalTerm.Comparison test) {
            Operator other = requireNonNull(OPERATORS.get(test.operator()));
            add(
                    term,
                    new SignalTerm.Comparison(other, test.left(), test.right(), test.span()),
                    within,
                    inSignal(other),
                    inSignal(test.operator()),
                    true);
        } else if (term instanceof Term.Chain chain) {
            for (int i = 0; i < chain.operators().size(); i++) {
                addOperator(chain, i, within);
            }
        }
    }

    private static String inSignal(Operator operator) {
        return operator == Operator.EQUAL ? "==" : operator.symbol();
    }

    private void addOperator(Term.Chain chain, int i, Term within) {
        Operator operator = chain.operators().get(i);
        List<Term> operands = chain.operands();
        Term next = operands.get(i + 1);
        String place = chain.operators().size() == 1 ? "" : " before " + Terms.quote(next);
        Operator other = OPERATORS.get(operator);
        if (operator == Operator.AND) {
            // && binds tighter, so the || divides the whole chain.
            Term split = joined(
                    Operator.OR,
                    List.of(
                            joined(operator, operands.subList(0, i + 1), chain),
                            joined(operator, operands.subList(i + 1, operands.size()), chain)),
                    chain);
            add(chain, split, within, "||", "&&" + place, true);
        } else if (operator == Operator.OR) {
            List<Term> merged = new ArrayList<>(operands);
            merged.set(i, joined(Operator.AND, operands.subList(i, i + 2), chain));
            merged.remove(i + 1);
            add(chain, joined(operator, merged, chain), within, "&&", "||" + place, true);
        } else if (other != null && (operator.compares() || isAmount(next))) {
            List<Operator> operators = new ArrayList<>(chain.operators());
            operators.set(i, other);
            add(
                    chain,
                    new Term.Chain(operands, operators, chain.type(), chain.span()),
                    within,
                    other.symbol(),
                    operator.symbol() + place,
                    operator.compares());
        }
    }

    /** A date can be taken from a date, but not added to one. */
    private static boolean isAmount(Term term) {
        return term.type().fits(Kind.NUMBER, Kind.INTERVAL);
    }

    private static Term joined(Operator operator, List<Term> operands, Term.Chain like) {
        return operands.size() == 1
                ? operands.get(0)
                : new Term.Chain(
                        operands, Collections.nCopies(operands.size() - 1, operator), like.type(), like.span());
    }

    private void addFunction(Term term, Term within) {
        if (!(term instanceof Term.Call call) || rule.isSetting()) {
            return;
        }
        Builtin function = call.function();
        Builtin other = FUNCTIONS.get(function);
        List<Term> operands = call.operands();
        if (function == Builtin.NOT || function == Builtin.ABS) {
            found.add(new Slip(
                    term, operands.get(0), within, function.spelling() + " left out", function == Builtin.NOT));
        } else if (function == Builtin.DATE_VALUE && operands.size() > 1) {
            found.add(new Slip(
                    term,
                    Slip.withOperands(term, operands.subList(0, 1)),
                    within,
                    "the zone of DateValue left out",
                    false));
        } else if (other != null && canDiffer(call)) {
            add(
                    term,
                    new Term.Call(other, operands, call.type(), call.span()),
                    within,
                    other.spelling(),
                    function.spelling(),
                    Terms.joiner(term) != null);
        }
    }

    /** The earliest and the latest of a whole date are the same day, and so are the least and the greatest of one value. */
    private static boolean canDiffer(Term.Call call) {
        Term first = call.operands().get(0);
        if (call.function().topic() == Builtin.Topic.DATES) {
            return Terms.contains(
                    first,
                    part -> part.type().partial()
                            || (part instanceof Term.Reference && part.type().isUnknown()));
        }
        return call.function().topic() == Builtin.Topic.MATH
                || call.operands().size() > 1
                || first.type().list()
                || first.type().isUnknown();
    }

    private void addConstant(Term term, Term parent, Term within) {
        if (!(term instanceof Term.Constant constant)) {
            return;
        }
        if (constant.value() instanceof Number number && !(rule.isSetting() && Terms.calls(parent, Builtin.DATE))) {
            for (int change : List.of(1, -1)) {
                Object wrong = Numbers.of(Numbers.decimal(number.doubleValue())
                        .add(BigDecimal.valueOf(change))
                        .doubleValue());
                add(
                        term,
                        Term.Constant.of(wrong, term.span()),
                        within,
                        ValueText.of(wrong),
                        ValueText.of(number),
                        Terms.comparison(parent) != null);
            }
        } else if (constant.value() instanceof Boolean flag
                && Terms.calls(parent, Builtin.IN_WINDOW)
                && !rule.isSetting()) {
            add(term, Term.Constant.of(!flag, term.span()), within, String.valueOf(!flag), flag.toString(), true);
        }
    }

    private void addMembers(Term term, Term within) {
        if (term instanceof SignalTerm.Applied call && call.constants().size() > 1) {
            for (Object member : call.constants()) {
                List<Object> others = call.constants().stream()
                        .filter(other -> !other.equals(member))
                        .toList();
                found.add(new Slip(
                        term,
                        new SignalTerm.Applied(call.function(), call.subject(), others, call.span()),
                        within,
                        ValueText.of(member) + " left out",
                        false));
            }
        }
    }
}
