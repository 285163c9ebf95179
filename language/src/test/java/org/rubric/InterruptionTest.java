package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.management.ExecutionListener;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change that is interrupted at any of its rules is whole or undone. */
class InterruptionTest {
    private static final String STUDY = """
        study: S
        schedule: {G: {events: {E: {forms: [F]}}}}
        forms:
          F:
            groups:
              G: {items: {N: {type: number}, TWICE: {type: number, derived: true}}}
              R: {repeating: true, items: {X: {type: number}, SEEN: {type: number, derived: true}}}
        rules:
          twice: {form: F, derive: "@Form.G.TWICE", value: "2 * @Form.G.N"}
          seen: {form: F, blanks: as_zero, derive: "@Form.R.SEEN", value: "@Form.R.SEEN + @Form.R.X"}
          enrol: {form: F, when: "@Form.G.TWICE > 5", set_status: {status: Enrolled, date: "Date(2024, 1, 1)"}}
          arm: {when: '@Casebook.subject_status__v = "Enrolled"', assign_arm: A}
          high: {form: F, when: "@Form.R.SEEN < @Form.G.TWICE", query: {target: "@Form.R.X", message: m}}
        """;

    private static final String COLLECTION = """
        collection: c
        surveys: {Itch: {file: itch.survey.json, schedules: {daily: [activated]}}}
        rules:
          count:
            trigger: $survey.Itch.[*].[*].[*]
            when: "true"
            notify: {to: [site], message: "{{Count($survey.Itch.[*].[*].[*].status)}} so far"}
        """;

    private static final String SUBMISSION = """
        {"survey": "Itch", "schedule": "daily", "start_event": "activated", "status": "COMPLIANT",
         "datetime": "2025-02-01T20:00:00Z", "answers": {"itch": 3}}
        """;

    private final Context context =
            Context.newBuilder("rubric").allowIO(IOAccess.ALL).build();

    @AfterEach
    void close() {
        context.close();
    }

    /** Runs a change, and interrupts the context as it starts the statement of this number. Returns whether the change got that far. */
    private boolean isInterruptedAt(int statement, Runnable change) {
        AtomicInteger count = new AtomicInteger();
        List<Thread> interrupters = new ArrayList<>();
        ExecutionListener listener = ExecutionListener.newBuilder()
                .statements(true)
                .onEnter(event -> {
                    if (count.incrementAndGet() == statement) {
                        interrupters.add(startInterrupt());
                    }
                })
                .attach(context.getEngine());
        PolyglotException error = catchThrowableOfType(PolyglotException.class, change::run);
        listener.close();
        interrupters.forEach(InterruptionTest::join);
        assertThat(error != null && error.isInterrupted())
                .as("statement %d: %s", statement, error)
                .isEqualTo(!interrupters.isEmpty());
        return error != null;
    }

    /** Returns once the interrupt is pending, which is when its thread starts to wait for this one. */
    private Thread startInterrupt() {
        Thread thread = new Thread(() -> {
            try {
                context.interrupt(Duration.ofMinutes(1));
            } catch (TimeoutException e) {
                throw new AssertionError(e);
            }
        });
        thread.start();
        while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
            Thread.onSpinWait();
        }
        return thread;
    }

    private static void join(Thread thread) {
        Thread.interrupted();
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Interrupts a change at each of its statements in turn, each time on a fresh object. */
    private void atEachStatement(Supplier<Value> fresh, Function<Value, Value> change, Consumer<Value> afterwards) {
        int statement = 1;
        for (; ; statement++) {
            Value object = fresh.get();
            if (!isInterruptedAt(
                    statement, () -> assertThat(change.apply(object)).isNotNull())) {
                break;
            }
            afterwards.accept(object);
        }
        assertThat(statement).as("statements that were interrupted").isGreaterThan(1);
    }

    @Test
    void aSubmissionToACasebookIsWholeAndTheNextChangeReportsIt() {
        Value study = context.eval("rubric", STUDY);
        Supplier<Value> open = () -> study.invokeMember("open", "{\"subject\": \"1\"}");
        Function<Value, Value> submit =
                casebook -> casebook.invokeMember("submit", "$G.E.F", "{\"G.N\": 4, \"R[1].X\": 1, \"R[2].X\": 2}");
        Value whole = open.get();
        String raised = submit.apply(whole).getMember("raised").toString();
        assertThat(raised).contains("twice", "seen", "enrol", "arm", "high");
        atEachStatement(open, submit, casebook -> {
            assertThat(casebook.invokeMember("save").asString())
                    .isEqualTo(whole.invokeMember("save").asString());
            assertThat(casebook.invokeMember("outcomes").toString())
                    .isEqualTo(whole.invokeMember("outcomes").toString());
            assertThat(casebook.invokeMember("runPostSave").getMember("raised").toString())
                    .isEqualTo(raised);
        });
    }

    @Test
    void anEventOfAJourneyIsUndone() {
        Value journey = context.eval("rubric", """
        journey: j
        start: a
        states:
          a: {go: {signal: code == "PARTICIPANT_CREATED", do: [add_tag: T], to: b}}
          b: {on: {signal: code == "PARTICIPANT_TAG_ADDED", to: c}}
          c: {}
        """);
        Supplier<Value> fresh = () -> journey.invokeMember("participant", "1");
        assertUndone(
                fresh,
                participant -> participant.invokeMember(
                        "send", "{\"datetime\": \"2025-01-01T09:00\", \"code\": \"PARTICIPANT_CREATED\"}"));
    }

    @Test
    void aSubmissionToACollectionIsUndone(@TempDir Path folder) throws IOException {
        Files.copy(Path.of("src/test/resources/diary/itch.survey.json"), folder.resolve("itch.survey.json"));
        Path file = Files.writeString(folder.resolve("collection.yaml"), COLLECTION);
        Value collection =
                context.eval(Source.newBuilder("rubric", file.toFile()).build());
        assertUndone(
                () -> collection.invokeMember("participant", "1"),
                participant -> participant.invokeMember("submit", SUBMISSION));
    }

    /** After the interrupt, the same change gives what it gives on a fresh object. */
    private void assertUndone(Supplier<Value> fresh, Function<Value, Value> change) {
        Value outcomes = change.apply(fresh.get());
        assertThat(outcomes.getArraySize()).isGreaterThan(1);
        atEachStatement(
                fresh,
                change,
                object -> assertThat(change.apply(object).toString()).isEqualTo(outcomes.toString()));
    }
}
