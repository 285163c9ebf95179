package org.rubric.nodes.casebook;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Owner;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;

/** The expressions that read a casebook. */
public final class References {
    private References() {}

    /** One value, which is blank where its place does not exist. */
    public abstract static class One extends ExpressionNode {
        /** The instance that it reads. */
        public abstract @Nullable Instance place(VirtualFrame frame);
    }

    /** The commonest read, in one node: an item as it was entered, in the item group that one of the rule's loops is at. */
    public static final class OfCurrentGroup extends One {
        private final int slot;
        private final int item;

        public OfCurrentGroup(int slot, int item) {
            this.slot = slot;
            this.item = item;
        }

        @Override
        public Instance place(VirtualFrame frame) {
            return (Instance) frame.getObject(slot);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return place(frame).value(item);
        }
    }

    /** Any other read of one value. */
    public static final class Single extends One {
        @Child
        private PlaceNode place;

        @Child
        private LeafNode leaf;

        public Single(PlaceNode place, LeafNode leaf) {
            this.place = place;
            this.leaf = leaf;
        }

        @Override
        public @Nullable Instance place(VirtualFrame frame) {
            return place.execute(frame);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Instance instance = place.execute(frame);
            return instance == null ? Blank.BLANK : leaf.execute(frame, instance);
        }
    }

    /** A value for each instance. */
    public static final class Many extends ExpressionNode {
        @Child
        private PlacesNode places;

        @Child
        private LeafNode leaf;

        public Many(PlacesNode places, LeafNode leaf) {
            this.places = places;
            this.leaf = leaf;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            @Nullable Instance[] instances = places.execute(frame);
            Object[] values = new Object[instances.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = instances[i] == null ? Blank.BLANK : leaf.execute(frame, instances[i]);
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, values.length);
            return new ListValue(values);
        }
    }

    /** {@code count__v} */
    public static final class Count extends ExpressionNode {
        @Child
        private PlacesNode places;

        public Count(PlacesNode places) {
            this.places = places;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return executeLong(frame);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long count = 0;
            for (Instance instance : places.execute(frame)) {
                count += instance == null ? 0 : 1;
            }
            return count;
        }
    }

    /** A field of the study, country, site, casebook or user. */
    public static final class OfOwner extends ExpressionNode {
        private final Owner owner;
        private final String field;

        public OfOwner(Owner owner, String field) {
            this.owner = owner;
            this.field = field;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return read(PlaceNode.casebook(frame));
        }

        @TruffleBoundary
        private Object read(Casebook casebook) {
            return casebook.field(owner, field);
        }
    }

    /** The subject's status once the status rules have run. */
    public static final class Status extends ExpressionNode {
        @Override
        public Object execute(VirtualFrame frame) {
            return PlaceNode.casebook(frame).status().label();
        }
    }

    /** {@code $value__v} in a conversion. */
    public static final class ToConvert extends ExpressionNode {
        @Override
        public Object execute(VirtualFrame frame) {
            return Environment.data(frame);
        }
    }
}
