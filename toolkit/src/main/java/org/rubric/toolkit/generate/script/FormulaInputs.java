package org.rubric.toolkit.generate.script;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.check.Builtin;
import org.rubric.check.DataReference;
import org.rubric.check.Param;
import org.rubric.check.Term;
import org.rubric.model.survey.Bounds;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Expr;
import org.rubric.syntax.Operator;
import org.rubric.toolkit.generate.search.Domain;
import org.rubric.toolkit.generate.search.Draft;
import org.rubric.toolkit.generate.search.Input;
import org.rubric.toolkit.generate.search.Inputs;
import org.rubric.toolkit.generate.search.Terms;
import org.rubric.toolkit.generate.search.UsualValues;

/** The inputs of a formula that has no design. The kind of each name is guessed from how the formula uses it. */
final class FormulaInputs {
    private static final int LIST_LENGTH = 3;
    private static final int LONGEST_LIST = 40;

    private final Inputs inputs;
    private final Term formula;
    private final Map<Object, Kind> kinds = new HashMap<>();
    private final Set<Object> partial = new HashSet<>();

    /** By the path to a value: the names of members, and positions in lists from 0. */
    private final Map<List<Object>, Input> values = new LinkedHashMap<>();

    FormulaInputs(Inputs inputs, Term formula) {
        this.inputs = inputs;
        this.formula = formula;
        // The second pass takes up what a later use has shown about an earlier one.
        expect(formula, Kind.UNKNOWN);
        expect(formula, Kind.UNKNOWN);
        formula.visit(term -> {
            if (term instanceof DataReference read && !read.optional()) {
                paths(read).forEach(path -> inputs.read(read, values.computeIfAbsent(path, key -> newInput(read))));
            }
        });
    }

    private Kind kindOf(Term term) {
        return term instanceof DataReference
                ? kinds.getOrDefault(term.head(), Kind.UNKNOWN)
                : term.type().kind();
    }

    private Kind firstKnown(List<Term> terms, Kind otherwise) {
        return terms.stream()
                .map(this::kindOf)
                .filter(kind -> kind != Kind.UNKNOWN && kind != Kind.BLANK)
                .findFirst()
                .orElse(otherwise);
    }

    private void expect(Term term, Kind kind) {
        List<Term> operands = term.operands();
        if (term instanceof DataReference && kind != Kind.UNKNOWN) {
            kinds.putIfAbsent(term.head(), kind);
        }
        for (int i = 0; i < operands.size(); i++) {
            expect(
                    operands.get(i),
                    term instanceof Term.Chain chain
                            ? inChain(chain, kind)
                            : term instanceof Term.Call call ? inCall(call, i, kind) : Kind.UNKNOWN);
        }
    }

    private Kind inChain(Term.Chain chain, Kind result) {
        Kind other = firstKnown(chain.operands(), Kind.UNKNOWN);
        return switch (chain.operators().get(0)) {
            case AND, OR -> Kind.BOOLEAN;
            case CONCAT -> Kind.UNKNOWN;
            case ADD, SUBTRACT ->
                other == Kind.INTERVAL
                        ? Kind.DATE
                        : result.isTemporal()
                                ? (other.isTemporal() ? Kind.NUMBER : result)
                                : other.isTemporal() && chain.operators().get(0) == Operator.SUBTRACT
                                        ? other
                                        : Kind.UNKNOWN;
            case MULTIPLY, DIVIDE, REMAINDER, POWER -> Kind.NUMBER;
            default -> other;
        };
    }

    private Kind inCall(Term.Call call, int position, Kind result) {
        List<Term> operands = call.operands();
        if (!call.function().takes(operands.size())) {
            // The language has supplied a zone or the clock.
            return position == 0 ? Kind.DATETIME : position == 1 ? Kind.TIME : Kind.UNKNOWN;
        }
        Param param = call.function().param(position, operands.size());
        if (param == Param.DATES && operands.get(position) instanceof DataReference read) {
            partial.add(read.head());
        }
        return switch (param) {
            case NUMBER, NUMBERS -> Kind.NUMBER;
            case BOOLEAN -> Kind.BOOLEAN;
            case TEXT, HOLIDAYS, ZONE -> Kind.TEXT;
            case DATE, TEMPORAL -> Kind.DATE;
            case DATES -> call.function().result();
            case DATED, CLOCK -> Kind.DATETIME;
            case TIME -> Kind.TIME;
            case BRANCH -> call.type().isUnknown() ? result : call.type().kind();
            case ORDERED -> firstKnown(operands, result);
            default ->
                firstKnown(
                        call.function() == Builtin.CASE
                                ? operands.subList(0, 2)
                                : call.function() == Builtin.TEXT ? List.of() : operands,
                        Kind.UNKNOWN);
        };
    }

    private Input newInput(DataReference read) {
        String name = read.span().text();
        int variety = inputs.all().size();
        List<Object> named = Terms.comparedWith(
                other -> other instanceof DataReference && other.head().equals(read.head()), List.of(formula));
        Kind kind = kinds.getOrDefault(read.head(), Kind.NUMBER);
        Domain domain;
        if (kind.isTemporal()) {
            domain = Domain.moment(
                    kind,
                    UsualValues.day(name, Domain.USUAL_DAY.plusDays(3L * variety)),
                    partial.contains(read.head()));
        } else if (kind == Kind.BOOLEAN) {
            domain = Domain.of(List.of(true, false), true);
        } else if (kind == Kind.TEXT) {
            domain = UsualValues.text(named, variety);
        } else {
            int decimals = Terms.finestDecimals(named.stream()
                    .<Term>map(value -> Term.Constant.of(value, read.span()))
                    .toList());
            domain = UsualValues.number(name, decimals, Bounds.NONE, Bounds.NONE, named, variety);
        }
        return inputs.add(name, domain, Input.Role.VALUE);
    }

    private static List<List<Object>> paths(DataReference read) {
        List<List<Object>> paths = List.of(List.of());
        for (Expr.Segment step : read.steps()) {
            paths = extended(paths, List.of(step.name()));
            if (step.index() instanceof Expr.Index.Sequence sequence) {
                paths = extended(paths, List.of(Math.max(0, Math.min(LONGEST_LIST, sequence.number() - 1))));
            } else if (step.index() != null) {
                paths = extended(paths, IntStream.range(0, LIST_LENGTH).boxed().toList());
            }
        }
        return paths;
    }

    private static List<List<Object>> extended(List<List<Object>> paths, List<?> steps) {
        return paths.stream()
                .flatMap(path -> steps.stream()
                        .map(step -> Stream.<Object>concat(path.stream(), Stream.of(step))
                                .toList()))
                .limit(LONGEST_LIST)
                .toList();
    }

    /** Every name is given, because one that is missing is an error and not a blank. */
    Map<String, Object> data(Draft draft) {
        return members(List.copyOf(values.keySet()), 0, draft);
    }

    private Map<String, Object> members(List<List<Object>> paths, int depth, Draft draft) {
        Map<String, Object> members = new LinkedHashMap<>();
        paths.stream()
                .map(path -> path.get(depth))
                .distinct()
                .forEach(name -> members.put(name.toString(), below(paths, depth, name, draft)));
        return members;
    }

    private Object below(List<List<Object>> paths, int depth, Object step, Draft draft) {
        List<List<Object>> own =
                paths.stream().filter(path -> path.get(depth).equals(step)).toList();
        List<List<Object>> longer =
                own.stream().filter(path -> path.size() > depth + 1).toList();
        if (longer.isEmpty()) {
            return own.isEmpty()
                    ? Blank.BLANK
                    : requireNonNullElse(draft.get(requireNonNull(values.get(own.get(0)))), Blank.BLANK);
        }
        int last = longer.stream()
                .mapToInt(path -> path.get(depth + 1) instanceof Integer position ? position : -1)
                .max()
                .orElseThrow();
        return last < 0
                ? members(longer, depth + 1, draft)
                : IntStream.rangeClosed(0, last)
                        .mapToObj(position -> below(longer, depth + 1, position, draft))
                        .toList();
    }
}
