package org.rubric.build;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Param;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Interval;
import org.rubric.model.value.Kind;
import org.rubric.nodes.ConstantNode;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.function.DateFunctionsFactory;
import org.rubric.nodes.function.ExtremeNode;
import org.rubric.nodes.function.GatherNode;
import org.rubric.nodes.function.ListFunctionsFactory;
import org.rubric.nodes.function.LogicalFunctions;
import org.rubric.nodes.function.LogicalFunctionsFactory;
import org.rubric.nodes.function.MathFunctionsFactory;
import org.rubric.nodes.function.MedianNodeGen;
import org.rubric.nodes.function.SearchFunctions;
import org.rubric.nodes.function.SearchFunctionsFactory;
import org.rubric.nodes.function.SumNode;
import org.rubric.nodes.function.TextFunctionsFactory;
import org.rubric.nodes.operand.Use;
import org.rubric.nodes.operand.ZoneNodeGen;
import org.rubric.nodes.operator.BinaryNode;
import org.rubric.nodes.operator.ConcatNode;
import org.rubric.nodes.operator.LogicalNode;
import org.rubric.syntax.Operator;

/** Builds the node for each function call. */
final class CallBuilder {
    private final NodeBuilder nodes;
    private final Builtin function;
    private final List<Term> terms;
    private final Type type;
    private final boolean isResult;

    /** A call is a result if its value is that of the whole expression. */
    CallBuilder(NodeBuilder nodes, Term.Call call, boolean isResult) {
        this.nodes = nodes;
        this.function = call.function();
        this.terms = call.operands();
        this.type = call.type();
        this.isResult = isResult;
    }

    ExpressionNode build() {
        return switch (function) {
            case ABS -> MathFunctionsFactory.AbsNodeGen.create(argument(0));
            case CEILING -> MathFunctionsFactory.CeilingNodeGen.create(argument(0));
            case FLOOR -> MathFunctionsFactory.FloorNodeGen.create(argument(0));
            case POWER -> operator(Operator.POWER);
            case ROUND -> MathFunctionsFactory.RoundNodeGen.create(argument(0), optional(1, 0L));
            case SQRT -> MathFunctionsFactory.SqrtNodeGen.create(argument(0));
            case VALUE ->
                MathFunctionsFactory.ValueOfNodeGen.create(nodes.sideBySide(terms.get(0), function.spelling()));

            case AND -> new LogicalNode(arguments(0), false);
            case OR -> new LogicalNode(arguments(0), true);
            case NOT -> LogicalFunctionsFactory.NotNodeGen.create(argument(0));
            case IF -> new LogicalFunctions.If(argument(0), argument(1), argument(2));
            case CASE -> new LogicalFunctions.Case(arguments(0), nodes.mode());
            case IF_BLANK, IF_NULL -> new LogicalFunctions.FirstPresent(arguments(0));
            case IS_BLANK, IS_NULL -> LogicalFunctionsFactory.IsBlankNodeGen.create(argument(0));
            case IS_NUMBER -> LogicalFunctionsFactory.IsNumberNodeGen.create(argument(0));
            case NUMBER_EQUALS, TEXT_EQUALS, PICKLIST_EQUALS -> operator(Operator.EQUAL);

            case CONCAT, CONCATENATE -> new ConcatNode(arguments(0));
            case FIND -> TextFunctionsFactory.FindNodeGen.create(argument(0), argument(1));
            case LEFT -> TextFunctionsFactory.LeftNodeGen.create(argument(0), argument(1));
            case RIGHT -> TextFunctionsFactory.RightNodeGen.create(argument(0), argument(1));
            case MIDDLE -> TextFunctionsFactory.MiddleNodeGen.create(argument(0), argument(1), argument(2));
            case LENGTH -> TextFunctionsFactory.LengthNodeGen.create(argument(0));
            case LOWER -> TextFunctionsFactory.LowerNodeGen.create(argument(0));
            case UPPER -> TextFunctionsFactory.UpperNodeGen.create(argument(0));
            case TRIM -> TextFunctionsFactory.TrimNodeGen.create(argument(0));
            case SUBSTITUTE -> TextFunctionsFactory.SubstituteNodeGen.create(argument(0), argument(1), argument(2));
            case TEXT -> text();
            case SUM -> new SumNode(arguments(0), entries(), false);
            case AVERAGE -> new SumNode(arguments(0), entries(), true);
            case MEDIAN -> MedianNodeGen.create(entries(), gathered(0));
            case MIN -> new ExtremeNode(arguments(0), entries(), -1, type.partial());
            case MAX -> new ExtremeNode(arguments(0), entries(), 1, type.partial());
            case COUNT -> ListFunctionsFactory.CountNodeGen.create(gathered(0));
            case COUNT_IF -> SearchFunctionsFactory.CountIfNodeGen.create(argument(0), gathered(1));
            case FIND_VALUE -> SearchFunctionsFactory.FindValueNodeGen.create(argument(0), gathered(1));
            case INCLUDES -> SearchFunctionsFactory.FindValueNodeGen.create(argument(1), list(0));
            case FIRST -> ListFunctionsFactory.EndNodeGen.create(false, gathered(0));
            case LAST -> ListFunctionsFactory.EndNodeGen.create(true, gathered(0));
            case ALL_EQUAL -> ListFunctionsFactory.AllEqualNodeGen.create(entries(), gathered(0));
            case GET_ALL_MATCHES -> SearchFunctionsFactory.GetAllMatchesNodeGen.create(argument(0), list(1), list(2));
            case HAS_DUPLICATES ->
                new SearchFunctions.HasDuplicates(
                        IntStream.range(0, terms.size()).mapToObj(this::list).toArray(ExpressionNode[]::new));
            case IS_ANY_BLANK -> ListFunctionsFactory.IsAnyBlankNodeGen.create(gathered(0));
            case NO_BLANKS -> ListFunctionsFactory.NoBlanksNodeGen.create(gathered(0));

            case DATE -> DateFunctionsFactory.DateOfNodeGen.create(argument(0), argument(1), argument(2));
            case TIME -> DateFunctionsFactory.TimeOfNodeGen.create(argument(0), argument(1), argument(2));
            case NOW -> DateFunctionsFactory.NowNodeGen.create(zone(0, ZoneOffset.UTC));
            case TODAY ->
                DateFunctionsFactory.DateValueNodeGen.create(
                        DateFunctionsFactory.NowNodeGen.create(new ConstantNode(ZoneOffset.UTC)), zone(0, null));
            case DATE_VALUE, SITE_DATE_VALUE ->
                DateFunctionsFactory.DateValueNodeGen.create(argument(0), zone(1, null));
            case START_OF_DAY ->
                DateFunctionsFactory.AtTimeNodeGen.create(
                        argument(0), new ConstantNode(LocalTime.MIDNIGHT), zone(1, null));
            case SITE_DATE_TIME -> DateFunctionsFactory.AtTimeNodeGen.create(argument(0), argument(1), zone(2, null));
            case YEAR, MONTH, DAY, WEEKDAY -> DateFunctionsFactory.DatePartNodeGen.create(function, argument(0));
            case HOUR, MINUTE, SECOND ->
                DateFunctionsFactory.TimePartNodeGen.create(function, argument(0), zone(1, null));
            case YEARS -> interval(Interval.Unit.YEARS);
            case MONTHS -> interval(Interval.Unit.MONTHS);
            case DAYS -> interval(Interval.Unit.DAYS);
            case HOURS -> interval(Interval.Unit.HOURS);
            case MINUTES -> interval(Interval.Unit.MINUTES);
            case IN_WINDOW -> DateFunctionsFactory.InWindowNodeGen.create(arguments(0));
            case WORKDAY, NET_WORKDAYS ->
                DateFunctionsFactory.WorkdaysNodeGen.create(
                        new ExpressionNode[] {argument(0), argument(1), optional(2, 1L), optional(3, "")});
            case MIN_DATE, MAX_DATE -> DateFunctionsFactory.BoundNodeGen.create(function, argument(0), zone(1, null));
            case MIN_DATE_TIME, MAX_DATE_TIME ->
                DateFunctionsFactory.BoundNodeGen.create(function, argument(0), zone(1, ZoneOffset.UTC));
            case DATE_ADD, DATE_TIME_ADD -> operator(Operator.ADD);
            case DATE_DIFF, DATE_TIME_DIFF, TIME_DIFF -> operator(Operator.SUBTRACT);
        };
    }

    /** A third term is a zone that the checker supplied. Only then can the value be a list, as in a message. */
    private ExpressionNode text() {
        Term value = terms.get(0);
        if (terms.size() == 1) {
            return new ConcatNode(new ExpressionNode[] {nodes.operand(value, Param.TEXT, function.spelling())});
        }
        return TextFunctionsFactory.FormatNodeGen.create(
                terms.size() > 2, value.type().list() ? nodes.node(value) : argument(0), argument(1), zone(2, null));
    }

    private ExpressionNode argument(int index) {
        Term term = terms.get(index);
        Param param = function.param(index, terms.size());
        if (param == Param.BRANCH && isResult) {
            return nodes.result(term);
        }
        return function == Builtin.CASE && param == Param.SINGLE
                ? nodes.sideBySide(term, function.spelling())
                : nodes.operand(term, param, function.spelling());
    }

    private ExpressionNode[] arguments(int from) {
        ExpressionNode[] arguments = new ExpressionNode[terms.size() - from];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(from + i);
        }
        return arguments;
    }

    private ExpressionNode optional(int index, Object otherwise) {
        return index < terms.size() ? argument(index) : new ConstantNode(otherwise);
    }

    /** The zone that an argument names; or else the zone given here, or else the study's. */
    private ExpressionNode zone(int index, @Nullable ZoneId otherwise) {
        ExpressionNode name = index < terms.size() ? nodes.node(terms.get(index)) : new ConstantNode(Blank.BLANK);
        return ZoneNodeGen.create(nodes.use(function.spelling(), Param.ZONE, Kind.TEXT), otherwise, name);
    }

    private ExpressionNode operator(Operator operator) {
        return BinaryNode.of(operator, argument(0), argument(1), nodes.mode());
    }

    private ExpressionNode interval(Interval.Unit unit) {
        return DateFunctionsFactory.IntervalOfNodeGen.create(unit, argument(0));
    }

    private ExpressionNode gathered(int from) {
        return new GatherNode(arguments(from));
    }

    private ExpressionNode list(int index) {
        return new GatherNode(argument(index));
    }

    /** How the function uses the entries of all its arguments. */
    private Use entries() {
        Kind known = terms.stream()
                .map(term -> term.type().kind())
                .filter(kind -> kind != Kind.UNKNOWN)
                .findFirst()
                .orElse(Kind.UNKNOWN);
        return nodes.use(function.spelling(), function.param(0, terms.size()), known);
    }
}
