package org.rubric.interop;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubric.RubricContext;
import org.rubric.journey.JourneyProgram;
import org.rubric.journey.Participant;
import org.rubric.journey.ParticipantState;
import org.rubric.model.journey.TimedEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Temporals;
import org.rubric.model.value.ValueText;
import org.rubric.nodes.Environment;
import org.rubric.nodes.host.Fields;

/** A journey's participant as a host sees it. Each change is made on a copy of the state, so one that is interrupted changes nothing. */
final class JourneyParticipantObject {
    private final JourneyProgram program;
    private final Environment environment;
    private ParticipantState state;

    JourneyParticipantObject(JourneyProgram program, Environment environment, ParticipantState state) {
        this.program = program;
        this.environment = environment;
        this.state = state;
    }

    Fields members(RubricContext context) {
        String subject = participant(state).subject();
        return new Fields(Map.of(
                "subject", subject,
                "send",
                        Operation.inTurn(
                                this,
                                context,
                                1,
                                in -> change(participant -> participant.send(TimedEvent.of(in.map(0), subject)))),
                "advanceTo",
                        Operation.inTurn(
                                this,
                                context,
                                1,
                                in -> change(participant -> participant.advanceTo(
                                        Temporals.instant(ValueText.of(in.data(0)), ZoneOffset.UTC)))),
                "states",
                        Operation.inTurn(
                                this, context, 0, in -> participant(state).states()),
                "save",
                        Operation.inTurn(
                                this, context, 0, in -> participant(state).save())));
    }

    private Participant participant(ParticipantState of) {
        return new Participant(program, environment, of, null);
    }

    private Object change(Function<Participant, List<Outcome>> change) {
        ParticipantState next = state.copy();
        List<Outcome> outcomes = change.apply(participant(next));
        state = next;
        return StudyObject.records(outcomes);
    }
}
