package org.rubric.edc;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.build.CasebookBuilder;
import org.rubric.check.Term;
import org.rubric.check.study.CasebookReference;
import org.rubric.check.study.CheckedRule;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.study.Field;
import org.rubric.model.value.Blank;
import org.rubric.nodes.BlankResult;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.casebook.PlaceNode;

/**
 * Returns the values that a rule reads in one run, as text by path. It is called with the environment, the casebook and
 * the current instances. It is a separate root, so that it does not slow the rule.
 */
final class ReadsRootNode extends RootNode {

    private final List<Term.Reference> reads;

    @Children
    private final ExpressionNode[] values;

    /** Null for a read that is not of one place. */
    @Children
    private final @Nullable PlaceNode[] places;

    record Result(Map<String, String> textsByPath) {}

    ReadsRootNode(TruffleLanguage<?> language, CheckedRule rule, CasebookBuilder references) {
        this(
                language,
                rule.reads(),
                rule.reads().stream().map(references::build).toArray(ExpressionNode[]::new),
                places(rule.reads(), references),
                references.frame());
    }

    /** Takes the frame last, because building the nodes adds slots to it. */
    private ReadsRootNode(
            TruffleLanguage<?> language,
            List<Term.Reference> reads,
            ExpressionNode[] values,
            @Nullable PlaceNode[] places,
            FrameDescriptor.Builder frame) {
        super(language, frame.build());
        this.reads = reads;
        this.values = values;
        this.places = places;
    }

    private static @Nullable PlaceNode[] places(List<Term.Reference> reads, CasebookBuilder references) {
        @Nullable PlaceNode[] places = new PlaceNode[reads.size()];
        for (int i = 0; i < places.length; i++) {
            if (reads.get(i) instanceof CasebookReference read && !read.route().isList()) {
                places[i] = references.place(read.route());
            }
        }
        return places;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return describe(frame.materialize());
    }

    @TruffleBoundary
    private Result describe(MaterializedFrame frame) {
        Instance[] current = (Instance[]) frame.getArguments()[2];
        for (int slot = 0; slot < current.length; slot++) {
            frame.setObject(slot, current[slot]);
        }
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Term.Reference read = reads.get(i);
            PlaceNode place = places[i];
            String path = path(read, place == null ? null : place.execute(frame));
            try {
                Object value = values[i].execute(frame);
                if (!isUnsetFlag(read, value)) {
                    texts.putIfAbsent(path, RuleTrace.text(value) + unit(read, value));
                }
            } catch (EvaluationException | BlankResult e) {
                texts.putIfAbsent(path, "cannot be converted to its standard unit");
            }
        }
        return new Result(texts);
    }

    private static String path(Term.Reference reference, @Nullable Instance place) {
        return place != null && reference instanceof CasebookReference read
                ? read.pathAt(place)
                : reference.span().text();
    }

    /** Every required item's rule reads three of these, which are worth showing only when they are set. */
    private static boolean isUnsetFlag(Term.Reference reference, Object value) {
        return reference instanceof CasebookReference read
                && (read.field() == Field.LEFT_BLANK || read.field() == Field.DID_NOT_OCCUR)
                && (value == Blank.BLANK || value.equals(false));
    }

    private static String unit(Term.Reference reference, Object value) {
        return value != Blank.BLANK && reference instanceof CasebookReference read ? read.unitSuffix() : "";
    }
}
