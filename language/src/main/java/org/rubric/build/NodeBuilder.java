package org.rubric.build;

import java.util.List;
import org.rubric.check.Builtin;
import org.rubric.check.LocalDateTimeLiteral;
import org.rubric.check.Param;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.Kind;
import org.rubric.nodes.ConstantNode;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.OrBlankNode;
import org.rubric.nodes.function.DateFunctions;
import org.rubric.nodes.function.LogicalFunctions;
import org.rubric.nodes.operand.OperandsFactory;
import org.rubric.nodes.operand.Use;
import org.rubric.nodes.operator.BinaryNode;
import org.rubric.nodes.operator.ChainNode;
import org.rubric.nodes.operator.ConcatNode;
import org.rubric.nodes.operator.LogicalNode;
import org.rubric.nodes.operator.ProductsFactory;
import org.rubric.syntax.Operator;

/**
 * Builds the nodes of an expression. Between each value and its use, it puts the conversion that the blank mode and the
 * types require.
 */
public final class NodeBuilder {
    private final ReferenceBuilder references;
    private final BlankMode mode;

    public NodeBuilder(ReferenceBuilder references, BlankMode mode) {
        this.references = references;
        this.mode = mode;
    }

    /**
     * The node for the value of a whole expression. A blank item is treated there as in an operation, except that the
     * result is a blank and not an exception.
     */
    public ExpressionNode result(Term term) {
        Type type = term.type();
        boolean standsIn = type.kind() == Kind.BOOLEAN || (type.kind() == Kind.NUMBER && mode == BlankMode.AS_ZERO);
        return term instanceof Term.Reference && standsIn && !type.list()
                ? operand(term, Param.SINGLE, "")
                : node(term, true);
    }

    /** The node for a condition, which gives true or false unless its result is blank. */
    public ExpressionNode condition(Term term) {
        return operand(term, Param.BOOLEAN, "a rule");
    }

    BlankMode mode() {
        return mode;
    }

    /** The node for a term as it is: it gives a blank where one was entered. */
    ExpressionNode node(Term term) {
        return node(term, false);
    }

    private ExpressionNode node(Term term, boolean isResult) {
        ExpressionNode node;
        if (term instanceof Term.Constant constant) {
            node = new ConstantNode(constant.value());
        } else if (term instanceof LocalDateTimeLiteral literal) {
            node = new DateFunctions.Local(literal.text());
        } else if (term instanceof Term.Reference reference) {
            node = references.build(reference);
        } else if (term instanceof Term.Negation negation) {
            node = ProductsFactory.NegateNodeGen.create(operand(negation.operand(), Param.NUMBER, "-"));
        } else if (term instanceof Term.Chain chain) {
            node = chain(chain.operands(), chain.operators());
        } else if (term instanceof Term.Call call) {
            node = new CallBuilder(this, call, isResult).build();
        } else {
            return new LogicalFunctions.FirstPresent(
                    term.operands().stream().map(this::node).toArray(ExpressionNode[]::new));
        }
        return references.reuse(term, node.of(term));
    }

    ExpressionNode chain(List<Term> terms, List<Operator> operators) {
        Operator first = operators.get(0);
        boolean logical = first == Operator.AND || first == Operator.OR;
        Param param = logical ? Param.BOOLEAN : first == Operator.CONCAT ? Param.TEXT : Param.SINGLE;
        ExpressionNode[] operands = new ExpressionNode[terms.size()];

        for (int i = 0; i < operands.length; i++) {
            Term term = terms.get(i);
            operands[i] =
                    param == Param.SINGLE ? sideBySide(term, first.symbol()) : operand(term, param, first.symbol());
        }
        if (logical) {
            return new LogicalNode(operands, first == Operator.OR);
        } else if (first == Operator.CONCAT) {
            return new ConcatNode(operands);
        }
        return operands.length == 2
                ? BinaryNode.of(first, operands[0], operands[1], mode)
                : new ChainNode(operands, operators, mode);
    }

    /** An operand whose blank, if its type is unknown, is left to take the type of the other side. */
    ExpressionNode sideBySide(Term term, String function) {
        return term.type().isUnknown() ? node(term) : operand(term, Param.SINGLE, function);
    }

    /** The node for a term in the place of a parameter. */
    ExpressionNode operand(Term term, Param param, String function) {
        ExpressionNode node = node(term);
        Type type = term.type();
        Use use = use(function, param, type.kind());
        boolean ready = !type.isUnknown() && !mayBeBlank(term);
        return switch (param) {
            case NUMBER -> ready ? node : OperandsFactory.AsNumberNodeGen.create(use, node);
            case BOOLEAN -> ready ? node : OperandsFactory.AsBooleanNodeGen.create(use, node);
            case TEXT, HOLIDAYS ->
                ready && type.kind() == Kind.TEXT ? node : OperandsFactory.AsTextNodeGen.create(use, node);
            case DATE -> OperandsFactory.AsDateNodeGen.create(use, node);
            case SINGLE ->
                ready
                        ? node
                        : type.kind() == Kind.NUMBER
                                ? OperandsFactory.AsNumberNodeGen.create(use, node)
                                : OperandsFactory.AsIsNodeGen.create(use, node);
            case DATED_OR_TEXT ->
                ready && type.kind() != Kind.TEXT ? node : OperandsFactory.AsDatedNodeGen.create(use, node);
            case INTERVAL, TIME, DATED, CLOCK, TEMPORAL, DATES ->
                ready ? node : OperandsFactory.AsIsNodeGen.create(use, node);
            case ENTERED ->
                term instanceof Term.Reference || term instanceof Term.Constant ? node : new OrBlankNode(node);
            case SOUGHT ->
                type.isUnknown()
                        ? OperandsFactory.AsSoughtNodeGen.create(use, new OrBlankNode(node))
                        : new OrBlankNode(node);
            case ZONE, BRANCH, NUMBERS, ORDERED, VALUES -> node;
        };
    }

    /** A blank has the kind of its term, or else the kind that its place calls for. */
    Use use(String function, Param param, Kind known) {
        Kind blankKind = known != Kind.UNKNOWN
                ? known
                : switch (param) {
                    case NUMBER, NUMBERS -> Kind.NUMBER;
                    case BOOLEAN -> Kind.BOOLEAN;
                    case TEXT, HOLIDAYS -> Kind.TEXT;
                    case INTERVAL -> Kind.INTERVAL;
                    case TIME, DATE, DATED, DATED_OR_TEXT, CLOCK, TEMPORAL, DATES -> Kind.DATE;
                    default -> Kind.UNKNOWN;
                };
        return new Use(function, param, blankKind, mode);
    }

    /** Operators and most functions throw where their result is blank, and so never give one. */
    private static boolean mayBeBlank(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.value() == Blank.BLANK;
        } else if (term instanceof Term.Call call) {
            Builtin function = call.function();
            return function.result() == Kind.UNKNOWN
                    || function == Builtin.VALUE
                    || function == Builtin.AVERAGE
                    || function == Builtin.MEDIAN;
        }
        return !(term instanceof Term.Chain || term instanceof Term.Negation);
    }
}
