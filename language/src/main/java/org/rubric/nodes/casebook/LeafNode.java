package org.rubric.nodes.casebook;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.SeenValues;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.Level;
import org.rubric.model.study.UnitList;
import org.rubric.model.value.Blank;
import org.rubric.nodes.Environment;

/** Reads an item or a field of an instance. */
public abstract class LeafNode extends Node {
    abstract Object execute(VirtualFrame frame, Instance instance);

    /** An item's value as it was entered. */
    public static final class Entered extends LeafNode {
        private final int item;

        public Entered(int item) {
            this.item = item;
        }

        @Override
        Object execute(VirtualFrame frame, Instance group) {
            return group.value(item);
        }
    }

    /** A unit item's value in the standard unit. Each conversion is a root of its own, shared by all rules. */
    public static final class Converted extends LeafNode {
        private final int item;

        @CompilationFinal(dimensions = 1)
        private final String[] units;

        @Children
        private final DirectCallNode[] conversions;

        private final boolean previous;

        /** With {@code previous}, it reads the value of the submission before. */
        public Converted(int item, boolean previous, Map<String, CallTarget> conversions) {
            this.previous = previous;
            this.item = item;
            this.units = conversions.keySet().toArray(String[]::new);
            this.conversions =
                    conversions.values().stream().map(DirectCallNode::create).toArray(DirectCallNode[]::new);
        }

        @Override
        @ExplodeLoop
        Object execute(VirtualFrame frame, Instance group) {
            Object value = previous ? group.field(item, Field.PREVIOUS_VALUE) : group.value(item);
            if (value != Blank.BLANK
                    && group.field(item, previous ? Field.PREVIOUS_UNIT : Field.UNIT) instanceof String unit) {
                for (int i = 0; i < units.length; i++) {
                    if (units[i].equals(unit)) {
                        return conversions[i].call(Environment.of(frame), value);
                    }
                }
            }
            return value;
        }
    }

    /** A field that data gives. */
    public static final class Stored extends LeafNode {
        private final int item;
        private final Field field;

        public Stored(int item, Field field) {
            this.item = item;
            this.field = field;
        }

        @Override
        Object execute(VirtualFrame frame, Instance instance) {
            return instance.field(item, field);
        }
    }

    /** A field that follows from the design or from other fields. */
    public static final class Implied extends LeafNode {
        private final Field field;
        private final @Nullable Item item;

        public Implied(Field field, @Nullable Item item) {
            this.field = field;
            this.item = item;
        }

        @Override
        Object execute(VirtualFrame frame, Instance instance) {
            return read(instance);
        }

        @TruffleBoundary
        private Object read(Instance instance) {
            return switch (field) {
                case NAME -> instance.definition().name();
                case SEQUENCE -> (long) (instance.level() == Level.EVENT ? instance.parent() : instance).sequence();
                case FORM_STATUS -> FormStatus.of(instance);
                case SUBMIT_COUNTER -> FormStatus.submissions(instance);
                case UNIT, TRANSLATED_UNIT -> unit(instance, requireNonNull(item));
                default -> throw new IllegalStateException(field + " is not implied");
            };
        }

        private Object unit(Instance group, Item measured) {
            UnitList units = measured.type().units();
            Object entered = field == Field.UNIT ? group.field(measured.slot(), field) : Blank.BLANK;
            boolean standard = entered == Blank.BLANK
                    && (field == Field.TRANSLATED_UNIT || group.value(measured.slot()) != Blank.BLANK);
            return standard && units != null ? units.standard() : entered;
        }
    }

    /** {@code has_value_changed__v} */
    public static final class Changed extends LeafNode {
        private final SeenValues.Watch watch;

        public Changed(SeenValues.Watch watch) {
            this.watch = watch;
        }

        @Override
        Object execute(VirtualFrame frame, Instance group) {
            return hasChanged(PlaceNode.casebook(frame), group);
        }

        @TruffleBoundary
        private boolean hasChanged(Casebook casebook, Instance group) {
            return casebook.seen().hasChanged(group, watch);
        }
    }
}
