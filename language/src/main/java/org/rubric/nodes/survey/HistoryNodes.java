package org.rubric.nodes.survey;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Instances;
import org.rubric.model.survey.Scoresheet;
import org.rubric.model.survey.Timeline;
import org.rubric.model.value.Blank;
import org.rubric.model.value.ListValue;
import org.rubric.nodes.Environment;
import org.rubric.nodes.ExpressionNode;
import org.rubric.nodes.ListBuilder;

/** The nodes by which eCOA rules read their data, which is a participant's {@link Timeline} for each series. */
public final class HistoryNodes {
    private HistoryNodes() {}

    /** The base class of these nodes. */
    public abstract static class HistoryNode extends ExpressionNode {
        private final int series;
        private final ScoresheetPart part;
        private final Object blank;

        /** A blank is given as an empty list where a list is expected. */
        HistoryNode(int series, ScoresheetPart part, boolean isList) {
            this.series = series;
            this.part = part;
            this.blank = isList ? new ListValue(new Object[0]) : Blank.BLANK;
        }

        final Timeline timeline(VirtualFrame frame) {
            return ((Timeline[]) Environment.data(frame))[series];
        }

        final Object read(@Nullable Scoresheet sheet) {
            Object value = sheet == null ? Blank.BLANK : part.of(sheet);
            return value == Blank.BLANK ? blank : value;
        }
    }

    /** {@code @survey} */
    public static final class OfTrigger extends HistoryNode {
        public OfTrigger(int series, ScoresheetPart part, boolean isList) {
            super(series, part, isList);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Timeline timeline = timeline(frame);
            return read(timeline.endsWithTrigger() ? timeline.at(timeline.count()) : null);
        }
    }

    /** One instance, counted from either end. */
    public static final class OfOne extends HistoryNode {
        private final int instance;

        public OfOne(int series, int instance, ScoresheetPart part, boolean isList) {
            super(series, part, isList);
            this.instance = instance;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Timeline timeline = timeline(frame);
            return read(timeline.at(Instances.position(instance, timeline.count())));
        }
    }

    /** All instances, a range or a list. */
    public static final class OfSeveral extends HistoryNode {
        private final Instances instances;

        public OfSeveral(int series, Instances instances, ScoresheetPart part, boolean isList) {
            super(series, part, isList);
            this.instances = instances;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return gather(timeline(frame));
        }

        @TruffleBoundary
        private ListValue gather(Timeline timeline) {
            ListBuilder entries = new ListBuilder();
            instances.positions(timeline.count()).forEach(position -> {
                entries.add(read(timeline.at(position)), this);
                TruffleSafepoint.poll(this);
            });
            return entries.build();
        }
    }
}
