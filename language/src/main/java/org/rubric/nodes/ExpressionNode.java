package org.rubric.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.nodes.host.Export;
import org.rubric.syntax.Span;

/** A node with a value. It may throw {@link BlankResult} or {@link EvaluationException} instead. */
@TypeSystemReference(RubricTypes.class)
@GenerateWrapper
public abstract class ExpressionNode extends Node implements InstrumentableNode {
    @CompilationFinal
    private @Nullable Span span;

    @CompilationFinal
    private @Nullable Term term;

    @CompilationFinal
    private boolean hasFailed;

    public abstract Object execute(VirtualFrame frame);

    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return RubricTypesGen.expectLong(execute(frame));
    }

    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return RubricTypesGen.expectDouble(execute(frame));
    }

    public boolean executeBoolean(VirtualFrame frame) throws UnexpectedResultException {
        return RubricTypesGen.expectBoolean(execute(frame));
    }

    /** The value of a node that was built to give true or false. */
    public final boolean holds(VirtualFrame frame) {
        try {
            return executeBoolean(frame);
        } catch (UnexpectedResultException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** Sets the node's place in the source. A node that only converts an operand has no place. */
    public final ExpressionNode at(Span place) {
        this.span = place;
        return this;
    }

    /** Marks this node as the one that computes a term, and sets its place to that term's. */
    public final ExpressionNode of(Term source) {
        this.term = source;
        return at(source.span());
    }

    public final @Nullable Term term() {
        return term;
    }

    /** The metadata of the rule if this node is one whole run of it, and otherwise null. */
    public final @Nullable RuleMetadata metadataOfRun() {
        return hasTag(StandardTags.StatementTag.class) && getRootNode() instanceof RubricRootNode root
                ? root.metadata()
                : null;
    }

    public final @Nullable Span span() {
        return span;
    }

    /** Returns the error to throw. The code that leads here is not compiled until the node has had an error. */
    protected final EvaluationException error(String message) {
        if (!hasFailed) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hasFailed = true;
        }
        return EvaluationException.at(this, message);
    }

    @Override
    @TruffleBoundary
    public final @Nullable SourceSection getSourceSection() {
        return span != null && getRootNode() instanceof RubricRootNode root
                ? root.sources().section(span)
                : null;
    }

    @Override
    public boolean isInstrumentable() {
        return span != null;
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.ExpressionTag.class;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new ExpressionNodeWrapper(this, probe);
    }

    @GenerateWrapper.OutgoingConverter
    final @Nullable Object showToInstrument(@Nullable Object value) {
        return value == null ? null : Export.forInstrument(value);
    }
}
