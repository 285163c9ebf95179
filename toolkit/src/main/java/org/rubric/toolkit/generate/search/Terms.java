package org.rubric.toolkit.generate.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Operator;
import org.rubric.toolkit.text.Display;

/** The shapes of terms that the search tells apart. */
public final class Terms {
    private static final int LONGEST_QUOTE = 60;
    private static final int USUAL_ROWS = 3;
    private static final int MOST_ROWS = 40;
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private static final Pattern PATH = Pattern.compile("[@$][\\w.]+(?:(?:\\[[^\\]]*]|/(?=[A-Za-z]))[\\w.]*)*");

    private Terms() {}

    /** A term as it is written, on one short line and with its paths cut to their last name. */
    public static String quote(Term term) {
        return calls(term, Builtin.IN_WINDOW)
                ? "InWindow(" + quote(term.operands().get(0)) + ", ...)"
                : quote(term.span().text());
    }

    public static String quote(String written) {
        String text = COMMENT.matcher(written).replaceAll(" ");
        text = text.replace(".value__v", "");
        Map<String, Long> uses = PATH.matcher(text)
                .results()
                .map(path -> path.group())
                .distinct()
                .collect(Collectors.groupingBy(Terms::lastName, Collectors.counting()));
        text = PATH.matcher(text)
                .replaceAll(path -> Matcher.quoteReplacement(
                        uses.getOrDefault(lastName(path.group()), 1L) > 1
                                ? firstAndLastName(path.group())
                                : lastName(path.group())));
        return Display.cut(SPACES.matcher(text).replaceAll(" ").strip(), LONGEST_QUOTE);
    }

    /** A field goes with the name of what it belongs to. */
    private static String lastName(String path) {
        int dot = path.lastIndexOf('.');
        return path.substring((path.endsWith("__v") ? path.lastIndexOf('.', dot - 1) : dot) + 1);
    }

    /** For two paths that end alike: the name, after the last index or else the start of its path. */
    private static String firstAndLastName(String path) {
        List<String> steps = List.of(path.split("\\.", -1));
        String telling = steps.stream()
                .filter(step -> step.contains("["))
                .reduce((first, last) -> last)
                .orElse(steps.get(path.startsWith("$") && steps.size() > 2 ? 1 : 0));
        return lastName(path).startsWith(telling) ? path : telling + " " + lastName(path);
    }

    public static boolean calls(Term term, Builtin function) {
        return term instanceof Term.Call call && call.function() == function;
    }

    /** AND or OR, if the term joins conditions with it. */
    public static @Nullable Operator joiner(Term term) {
        if (term instanceof Term.Chain chain) {
            Operator first = chain.operators().get(0);
            return first == Operator.AND || first == Operator.OR ? first : null;
        }
        return calls(term, Builtin.AND) ? Operator.AND : calls(term, Builtin.OR) ? Operator.OR : null;
    }

    /** The operator, if the term compares two values. */
    public static @Nullable Operator comparison(Term term) {
        if (term instanceof Term.Chain chain
                && chain.operators().size() == 1
                && chain.operators().get(0).compares()) {
            return chain.operators().get(0);
        }
        return term instanceof SignalTerm.Comparison test
                ? test.operator()
                : calls(term, Builtin.NUMBER_EQUALS) ? Operator.EQUAL : null;
    }

    /** For {@code Not(x)} and {@code x = false}, false. For {@code x = true}, true. Otherwise null. */
    static @Nullable Boolean polarity(Term term) {
        Operator operator = comparison(term);
        if (operator != null
                && isCondition(term.operands().get(0))
                && term.operands().get(1) instanceof Term.Constant constant
                && constant.value() instanceof Boolean flag) {
            return flag == (operator == Operator.EQUAL);
        }
        return calls(term, Builtin.NOT) ? false : null;
    }

    static boolean isCondition(Term term) {
        return term.type().kind() == Kind.BOOLEAN && !term.type().list();
    }

    /** Whether the term, or any term below it, passes a test. */
    public static boolean contains(Term term, Predicate<Term> test) {
        return test.test(term) || term.operands().stream().anyMatch(operand -> contains(operand, test));
    }

    /** The constants that a term holds itself. */
    public static List<Object> constants(Term term) {
        return term instanceof Term.Constant constant
                ? List.of(constant.value())
                : term instanceof SignalTerm.Applied call ? call.constants() : List.of();
    }

    /** One condition that holds when all of these do. */
    static Term allOf(List<Term> conditions) {
        return conditions.size() == 1
                ? conditions.get(0)
                : new Term.Call(
                        Builtin.AND,
                        conditions,
                        Type.of(Kind.BOOLEAN),
                        conditions.get(0).span());
    }

    /** The most decimal places that any number in these terms has. */
    public static int finestDecimals(List<Term> terms) {
        List<Object> constants = new ArrayList<>();
        terms.forEach(term -> term.visit(part -> constants.addAll(constants(part))));
        return constants.stream()
                .mapToInt(value -> value instanceof Double number
                        ? Numbers.decimal(number).stripTrailingZeros().scale()
                        : 0)
                .reduce(0, Math::max);
    }

    /** How many rows it takes to pass each small count that these terms compare with, and at least three. */
    public static int rowsWanted(List<Term> terms, Predicate<Term> counts) {
        List<Object> limits = comparedWith(
                operand -> contains(
                        operand,
                        part -> counts.test(part) || calls(part, Builtin.COUNT) || calls(part, Builtin.COUNT_IF)),
                terms);
        return limits.stream()
                .mapToInt(limit ->
                        limit instanceof Long count && count > 0 && count < MOST_ROWS ? count.intValue() + 1 : 0)
                .reduce(USUAL_ROWS, Math::max);
    }

    /** The constants that a reference is directly compared with, anywhere in these terms. */
    public static List<Object> comparedWith(Predicate<Term> isReference, List<Term> terms) {
        List<Object> found = new ArrayList<>();
        terms.forEach(root -> root.visit(term -> {
            boolean compares = comparison(term) != null
                    || calls(term, Builtin.CASE)
                    || calls(term, Builtin.FIND_VALUE)
                    || term instanceof SignalTerm.Applied;
            if (compares && term.operands().stream().anyMatch(isReference)) {
                found.addAll(constants(term));
                term.operands().stream()
                        .filter(Term.Constant.class::isInstance)
                        .forEach(operand -> found.addAll(constants(operand)));
            }
        }));
        return found;
    }
}
