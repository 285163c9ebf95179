package org.rubric.nodes.casebook;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.casebook.Move;
import org.rubric.nodes.Environment;

/** Finds one instance of the casebook, or null where it does not exist. */
public abstract class PlaceNode extends Node {
    public abstract @Nullable Instance execute(VirtualFrame frame);

    /** The casebook that a rule is running on. */
    public static Casebook casebook(VirtualFrame frame) {
        return (Casebook) Environment.data(frame);
    }

    /** The instance that one of the rule's loops is at, or one so many levels above it. */
    public static final class Current extends PlaceNode {
        private final int slot;
        private final int levelsUp;

        public Current(int slot, int levelsUp) {
            this.slot = slot;
            this.levelsUp = levelsUp;
        }

        @Override
        @ExplodeLoop
        public Instance execute(VirtualFrame frame) {
            Instance instance = (Instance) frame.getObject(slot);
            for (int i = 0; i < levelsUp; i++) {
                instance = instance.parent();
            }
            return instance;
        }
    }

    /** A child whose slot is the same wherever the rule runs. */
    public static final class InSlot extends PlaceNode {
        @Child
        private PlaceNode parent;

        private final int slot;
        private final int sequence;

        public InSlot(PlaceNode parent, int slot, int sequence) {
            this.parent = parent;
            this.slot = slot;
            this.sequence = sequence;
        }

        @Override
        public @Nullable Instance execute(VirtualFrame frame) {
            Instance instance = parent.execute(frame);
            return instance == null ? null : instance.find(slot, sequence);
        }
    }

    /** The first instance of the same part, which stands for all of them. */
    public static final class FirstPeer extends PlaceNode {
        @Child
        private PlaceNode start;

        public FirstPeer(PlaceNode start) {
            this.start = start;
        }

        @Override
        public @Nullable Instance execute(VirtualFrame frame) {
            Instance instance = start.execute(frame);
            return instance == null ? null : first(instance);
        }

        @TruffleBoundary
        private static Instance first(Instance instance) {
            return instance.parent().at(instance.slot(), 0);
        }
    }

    /** The nearest earlier event. The events are put in order once in a run of the rule, and kept in the frame. */
    public static final class PreviousEvent extends PlaceNode {
        @Child
        private PlaceNode start;

        private final Move.PreviousEvent move;
        private final int slot;

        public PreviousEvent(PlaceNode start, Move.PreviousEvent move, FrameDescriptor.Builder frame) {
            this.start = start;
            this.move = move;
            this.slot = frame.addSlots(1, FrameSlotKind.Object);
        }

        @Override
        public @Nullable Instance execute(VirtualFrame frame) {
            Instance event = start.execute(frame);
            if (event == null) {
                return null;
            }
            if (frame.getObject(slot) == null) {
                frame.setObject(slot, candidates(casebook(frame)));
            }
            return before(event, (Instance[]) frame.getObject(slot));
        }

        @TruffleBoundary
        private Instance[] candidates(Casebook casebook) {
            return move.candidates(casebook);
        }

        @TruffleBoundary
        private @Nullable Instance before(Instance event, Instance[] candidates) {
            return move.before(event, candidates);
        }
    }

    /** The end of any other move that leads to one instance. */
    public static final class Moved extends PlaceNode {
        @Child
        private PlaceNode start;

        private final Move move;

        public Moved(PlaceNode start, Move move) {
            this.start = start;
            this.move = move;
        }

        @Override
        public @Nullable Instance execute(VirtualFrame frame) {
            Instance instance = start.execute(frame);
            return instance == null ? null : follow(instance, casebook(frame));
        }

        @TruffleBoundary
        private @Nullable Instance follow(Instance instance, Casebook casebook) {
            List<Instance> found = move.from(instance, casebook);
            return found.isEmpty() ? null : found.get(0);
        }
    }
}
