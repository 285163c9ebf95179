package org.rubric.nodes.signal;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.nodes.Environment;
import org.rubric.nodes.EvaluationException;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.Texts;
import org.rubric.nodes.host.HostData;
import org.rubric.nodes.host.ReadKeyNode;

/** Reads a field of the event, or one key of it, when it is reached. The event is a {@link SignalEvent} or a host's object. */
public abstract class ReadFieldNode extends ExpressionNode {
    private final SignalField field;
    private final String key;
    private final Text absent;

    @Child
    private ReadKeyNode readField;

    @Child
    private @Nullable ReadKeyNode readKey;

    @Child
    private ValueNode convert = ReadFieldNodeGen.ValueNodeGen.create();

    ReadFieldNode(SignalField field, String key, String absent) {
        this.field = field;
        this.key = key;
        this.absent = Text.constant(absent);
        this.readField = new ReadKeyNode(field.spelling());
        this.readKey = field.isKeyed() ? new ReadKeyNode(key) : null;
    }

    static boolean isOwnEvent(VirtualFrame frame) {
        return Environment.data(frame) instanceof EventObject;
    }

    @Specialization(guards = "isOwnEvent(frame)")
    Object ofOwnEvent(VirtualFrame frame) {
        return typed(Text.ofLowered(lookUp(((EventObject) Environment.data(frame)).event())));
    }

    @Specialization(guards = "!isOwnEvent(frame)")
    Object ofHost(VirtualFrame frame) {
        Environment environment = Environment.of(frame);
        Object value = readField.execute(environment, Environment.data(frame));
        return typed(convert.execute(environment, readKey == null ? value : readKey.execute(environment, value)));
    }

    @TruffleBoundary
    private String lookUp(SignalEvent event) {
        return event.get(field, key);
    }

    private Object typed(Text text) {
        if (text.isEmpty()) {
            return absent.slice(absent.start(), absent.end());
        }
        return field == SignalField.SCORES ? (Object) text.asNumber() : text;
    }

    /** Turns what a host holds into text. */
    @GenerateInline(false)
    abstract static class ValueNode extends Node {
        abstract Text execute(Environment environment, Object value);

        @Specialization
        Text text(Environment environment, String value) {
            return Text.of(Texts.limited(value, this));
        }

        @Specialization
        static Text small(Environment environment, int value) {
            return Text.of(value);
        }

        @Specialization
        static Text whole(Environment environment, long value) {
            return Text.of((double) value);
        }

        @Specialization(guards = "isFinite(value)")
        static Text number(Environment environment, double value) {
            return Text.of(value);
        }

        @Specialization
        static Text flag(Environment environment, boolean value) {
            return Text.ofLowered(value ? "true" : "false");
        }

        @Specialization
        static Text absent(Environment environment, Blank value) {
            return Text.ofLowered("");
        }

        @Fallback
        Text other(Environment environment, Object value) {
            return Text.ofLowered(Texts.limited(spell(environment, value), this));
        }

        static boolean isFinite(double value) {
            return Math.abs(value) <= Double.MAX_VALUE;
        }

        @TruffleBoundary
        private String spell(Environment environment, Object value) {
            try {
                return SignalEvent.text("this field", HostData.copy(value, environment));
            } catch (InvalidValueException e) {
                throw EvaluationException.at(this, e.getMessage());
            }
        }
    }
}
