package org.rubric.journey;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rubric.check.Term;
import org.rubric.model.journey.Journey;
import org.rubric.model.journey.SignalField;
import org.rubric.nodes.RuleMetadata;
import org.rubric.nodes.signal.EventObject;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** A transition, as instruments see it. Its root is called with the environment, the event and the participant's clock. */
record TransitionMetadata(Journey.Transition transition, List<Part> parts) implements RuleMetadata {
    static TransitionMetadata of(Journey.Transition transition, Map<SourceText, Term> terms) {
        List<Part> parts = new ArrayList<>();
        if (transition.signal() != null) {
            parts.add(Part.gate("signal", requireNonNull(terms.get(transition.signal()))));
        }
        if (transition.condition() != null) {
            parts.add(Part.gate("condition", requireNonNull(terms.get(transition.condition()))));
        }
        return new TransitionMetadata(transition, parts);
    }

    @Override
    public String rule() {
        return transition.name();
    }

    @Override
    public Span span() {
        return transition.span();
    }

    @Override
    public Firing firing() {
        return Firing.BY_VALUE;
    }

    @Override
    public String occasion(Frame frame) {
        Object[] arguments = frame.getArguments();
        String code = ((EventObject) arguments[1]).event().get(SignalField.CODE, "");
        return (transition.signal() == null ? "its timer" : "the event " + code.toUpperCase(Locale.ROOT)) + " at "
                + arguments[2];
    }
}
