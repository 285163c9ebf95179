package org.rubric.edc;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Map;
import org.rubric.build.CasebookBuilder;
import org.rubric.build.NodeBuilder;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.Route;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.ActionKind;
import org.rubric.nodes.BodyNode;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.OrBlankNode;
import org.rubric.nodes.RubricRootNode;
import org.rubric.nodes.Sources;
import org.rubric.nodes.casebook.PlacesNode;

/** One rule, with its loops inside. It is called with the environment, the casebook, and the {@link RuleRun} to fill. */
final class RuleRootNode extends RubricRootNode {
    @Child
    private ExpressionNode body;

    private RuleRootNode(
            TruffleLanguage<?> language,
            FrameDescriptor frame,
            CheckedRule rule,
            Sources sources,
            ExpressionNode body) {
        super(language, frame, rule.name(), rule.rule().span(), sources);
        this.body = new BodyNode(body).at(rule.rule().span());
        withMetadata(new StudyRuleMetadata(rule));
    }

    static RuleRootNode of(
            TruffleLanguage<?> language,
            CheckedRule rule,
            Sources sources,
            Map<String, Map<String, CallTarget>> conversions) {
        CasebookBuilder references = new CasebookBuilder(rule, conversions);
        NodeBuilder nodes = new NodeBuilder(references, rule.rule().blanks());
        ExpressionNode[] values = rule.details().values().stream()
                .flatMap(detail -> detail.terms().stream())
                .map(term -> new OrBlankNode(nodes.result(term)))
                .toArray(ExpressionNode[]::new);
        PlacesNode[] watched = rule.watches().stream()
                .map(read -> references.places(read.route()))
                .toArray(PlacesNode[]::new);
        ExpressionNode body = new FireNode(
                        nodes.condition(rule.when()),
                        values,
                        watched,
                        rule.loops().size() + 1,
                        rule.kind() == ActionKind.DERIVE)
                .at(rule.rule().span());
        for (int slot = rule.loops().size(); slot > 0; slot--) {
            Route loop = rule.loops().get(slot - 1);
            body = new EachNode.OfRoute(
                    slot, references.place(loop.parent()), loop.last().move(), rule.sharers(loop, slot), body);
        }
        return new RuleRootNode(language, references.frame().build(), rule, sources, new EachNode.OfAnchors(body));
    }

    static RuleRun run(VirtualFrame frame) {
        return (RuleRun) frame.getArguments()[2];
    }

    /** The instances in the first slots: the one that the rule is on, then one for each loop. */
    @ExplodeLoop
    static Instance[] current(VirtualFrame frame, int slots) {
        Instance[] current = new Instance[slots];
        for (int slot = 0; slot < slots; slot++) {
            current[slot] = (Instance) frame.getObject(slot);
        }
        return current;
    }

    @Override
    public Object execute(VirtualFrame frame) {

        return body.execute(frame);
    }
}
