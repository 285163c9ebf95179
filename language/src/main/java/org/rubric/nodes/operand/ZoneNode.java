package org.rubric.nodes.operand;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;

/** The zone that a text names. A blank names the one that the call would use with no text at all. */
@NodeChild(value = "name", type = ExpressionNode.class)
public abstract class ZoneNode extends ExpressionNode {
    private final Use use;
    private final @Nullable ZoneId otherwise;

    /** With no other zone given, a blank names the study's. */
    ZoneNode(Use use, @Nullable ZoneId otherwise) {
        this.use = use;
        this.otherwise = otherwise;
    }

    abstract ExpressionNode getName();

    @Specialization(
            guards = {"!name.isEmpty()", "name.equals(knownName)"},
            limit = "3")
    static ZoneId known(String name, @Cached("name") String knownName, @Cached("lookUp(name)") ZoneId zone) {
        return zone;
    }

    @Specialization(guards = "!name.isEmpty()", replaces = "known")
    ZoneId named(String name) {
        return lookUp(name);
    }

    @Fallback
    ZoneId unnamed(VirtualFrame frame, Object name) {
        if (!Blank.is(name)) {
            throw use.mismatch(name, getName());
        }
        return otherwise == null ? Environment.of(frame).zone() : otherwise;
    }

    @TruffleBoundary
    ZoneId lookUp(String name) {
        try {
            return Temporals.zone(name);
        } catch (InvalidValueException e) {
            throw EvaluationException.at(getName(), e.getMessage());
        }
    }
}
