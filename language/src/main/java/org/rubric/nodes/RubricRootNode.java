package org.rubric.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Span;

/** The root of a formula, a rule or a conversion. */
public abstract class RubricRootNode extends RootNode {
    private final String name;
    private final Span span;
    private final Sources sources;

    private @Nullable RuleMetadata metadata;

    protected RubricRootNode(
            TruffleLanguage<?> language, FrameDescriptor frame, String name, Span span, Sources sources) {
        super(language, frame);
        this.name = name;
        this.span = span;
        this.sources = sources;
    }

    /** Sets the rule's metadata. Instruments read it when the call target is made. */
    public final RubricRootNode withMetadata(RuleMetadata rule) {
        this.metadata = rule;
        return this;
    }

    final @Nullable RuleMetadata metadata() {
        return metadata;
    }

    final Sources sources() {
        return sources;
    }

    @Override
    public final String getName() {
        return name;
    }

    @Override
    public final SourceSection getSourceSection() {
        return sources.section(span);
    }

    @Override
    public final String toString() {
        return name;
    }
}
