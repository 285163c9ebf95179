package org.rubric.build;

import java.util.Arrays;
import java.util.List;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.ConstantNode;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.function.LogicalFunctionsFactory;
import org.rubric.nodes.operator.LogicalNode;
import org.rubric.nodes.signal.ConstantList;
import org.rubric.nodes.signal.MemberSearch;
import org.rubric.nodes.signal.MixedCompareNodeGen;
import org.rubric.nodes.signal.SetFunctionsFactory;
import org.rubric.nodes.signal.Text;
import org.rubric.syntax.Operator;

/** Builds the nodes of a signal or a condition. It has no blanks, so its {@code &&}, {@code ||} and {@code !} need no operand nodes. */
public final class SignalBuilder {
    private final HostReads reads;

    public SignalBuilder(HostReads reads) {
        this.reads = reads;
    }

    /** The node for the value of a whole expression. */
    public ExpressionNode result(Term term) {
        return term.type().kind() == Kind.BOOLEAN ? node(term) : SetFunctionsFactory.AsResultNodeGen.create(node(term));
    }

    private ExpressionNode node(Term term) {
        ExpressionNode node;
        if (term instanceof Term.Constant constant) {
            node = new ConstantNode(constant.value() instanceof String text ? Text.constant(text) : constant.value());
        } else if (term instanceof SignalTerm.Read read) {
            node = reads.field(read);
        } else if (term instanceof SignalTerm.Comparison test) {
            node = MixedCompareNodeGen.create(test.operator(), node(test.left()), node(test.right()));
        } else if (term instanceof SignalTerm.Applied call) {
            node = call(call);
        } else if (term instanceof Term.Chain chain) {
            ExpressionNode[] conditions = new ExpressionNode[chain.operands().size()];
            Arrays.setAll(conditions, index -> node(chain.operands().get(index)));
            node = new LogicalNode(conditions, chain.operators().get(0) == Operator.OR);
        } else {
            node = LogicalFunctionsFactory.NotNodeGen.create(
                    node(term.operands().get(0)));
        }
        return node.of(term);
    }

    private ExpressionNode call(SignalTerm.Applied call) {
        boolean ofNumber = call.subject().type().kind() == Kind.NUMBER;
        ExpressionNode subject =
                ofNumber ? SetFunctionsFactory.AsTextNodeGen.create(node(call.subject())) : node(call.subject());
        // Members compare as == does, so a member that is numeric text counts as a number when it is compared with one.
        List<Object> members = call.constants().stream()
                .map(member -> ofNumber && member instanceof String text && Numbers.isNumeric(text)
                        ? (Object) Double.parseDouble(text)
                        : member)
                .toList();
        return switch (call.function()) {
            case ANYOF -> match(call.subject(), subject, members, false);
            case NONEOF -> LogicalFunctionsFactory.NotNodeGen.create(match(call.subject(), subject, members, false));
            case ALLOF -> match(call.subject(), subject, members, true);
            case SPLITAT ->
                SetFunctionsFactory.SplitAtNodeGen.create(
                        (long) call.constants().get(0), subject);
            case STRLEN -> SetFunctionsFactory.LengthNodeGen.create(subject);
        };
    }

    private ExpressionNode match(Term set, ExpressionNode node, List<Object> members, boolean needsAll) {
        if (MemberSearch.suits(members)) {
            MemberSearch search = reads.searchThrough(set, members);
            return SetFunctionsFactory.FewTextsNodeGen.create(search, search.add(members), needsAll, node);
        }
        ConstantList list = new ConstantList(members);
        return needsAll
                ? SetFunctionsFactory.AllOfNodeGen.create(list, node)
                : SetFunctionsFactory.AnyOfNodeGen.create(list, node);
    }
}
