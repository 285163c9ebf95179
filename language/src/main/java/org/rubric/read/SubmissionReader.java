package org.rubric.read;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Answer;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.BlockType;
import org.rubric.model.survey.ScheduledSubmission;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Submission;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Suggestions;

/** Reads submissions from JSON or from a host's maps. Only one thread may use a reader at a time. */
public final class SubmissionReader {
    /** The usual names of the column or key that says whose answers these are. */
    public static final List<String> SUBJECT_NAMES = List.of("USUBJID", "SUBJID", "subject", "participant_id");

    public static final String SURVEY = "survey";
    public static final String SCHEDULE = "schedule";
    public static final String START_EVENT = "start_event";
    public static final String STATUS = "status";
    public static final String DATETIME = "datetime";
    public static final String ANSWERS = "answers";
    private static final List<String> KEYS = List.of(SURVEY, SCHEDULE, START_EVENT, STATUS, DATETIME, ANSWERS);

    private final ZoneId zone;
    private final List<String> subjectKeys;
    private final Consumer<String> passedOver;

    /**
     * Starts a reader.
     *
     * @param subjectKeys the keys that may hold the subject, the likeliest first
     * @param passedOver takes each key that means nothing here
     */
    public SubmissionReader(ZoneId zone, List<String> subjectKeys, Consumer<String> passedOver) {
        this.zone = zone;
        this.subjectKeys = subjectKeys;
        this.passedOver = passedOver;
    }

    /**
     * The members of a line of JSON.
     *
     * @param discreet whether an error must quote nothing from the line
     */
    public static Map<?, ?> parse(String line, boolean discreet) {
        Object value;
        try {
            value = Json.parse(line);
        } catch (InvalidValueException e) {
            Matcher place = Pattern.compile(", at (line \\d+, )?column \\d+$").matcher(e.getMessage());
            throw discreet
                    ? new InvalidValueException("this cannot be read as JSON" + (place.find() ? place.group() : ""))
                    : e;
        }
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        throw new InvalidValueException("a submission must be a JSON object, in { }");
    }

    /** The submission that holds just these answers, by the names of their blocks. */
    public static Submission ofAnswers(Survey survey, Map<?, ?> answers, ZoneId zone) {
        List<Submission.Fault> faults = new ArrayList<>();
        return new Submission(
                null,
                Submission.Status.COMPLIANT,
                null,
                answers(survey, answers, zone, faults),
                faults,
                Submission.Place.NONE);
    }

    private static List<Answer> answers(Survey survey, Map<?, ?> given, ZoneId zone, List<Submission.Fault> faults) {
        List<Answer> answers =
                new ArrayList<>(Collections.nCopies(survey.blocks().size(), Answer.NONE));
        given.forEach((key, value) -> {
            String name = key.toString();
            Block block = survey.blocks().get(name);
            if (block == null) {
                faults.add(new Submission.Fault(
                        name,
                        Suggestions.withHint(
                                "the survey has no block " + name,
                                name,
                                survey.blocks().keySet())));
                return;
            }
            try {
                answers.set(block.slot(), AnswerReader.ofValue(block, value, zone));
            } catch (InvalidValueException e) {
                faults.add(new Submission.Fault(name, e.getMessage()));
            }
        });
        return answers;
    }

    /** The subject of the line, if it has one that can be read. */
    public @Nullable String subject(Map<?, ?> line) {
        for (String key : subjectKeys) {
            if (line.get(key) instanceof String || line.get(key) instanceof Number) {
                return text(line, key);
            }
        }
        return null;
    }

    /** Reads a submission to a survey that is in no collection. Every problem in the line becomes one of its faults. */
    public Submission read(Survey survey, Map<?, ?> line, Submission.Place place) {
        try {
            return submission(survey, line, subject(line), place);
        } catch (InvalidValueException e) {
            return Submission.unreadable(subject(line), e.getMessage(), place);
        }
    }

    /**
     * A submission to one of a collection's surveys.
     *
     * @param participant the subject that it must have, or null if the line must name one
     * @throws InvalidValueException if it can be given no place in a participant's history
     */
    public ScheduledSubmission read(
            SurveyCollection collection, Map<?, ?> line, @Nullable String participant, Submission.Place place) {
        String subject = Optional.ofNullable(subject(line)).orElse(participant);
        if (subject == null) {
            throw missing(subjectKeys.size() == 1 ? subjectKeys.get(0) : "subject");
        } else if (participant != null && !participant.equals(subject)) {
            throw new InvalidValueException("this submission is of " + subject + ", not of " + participant);
        }
        ScheduledSurvey survey = collection
                .surveys()
                .get(oneOf(line, SURVEY, "the collection", collection.surveys().keySet()));
        if (survey == null) {
            throw new InvalidValueException("the collection has no surveys");
        }
        String schedule = oneOf(
                line, SCHEDULE, "survey " + survey.name(), survey.schedules().keySet());
        String startEvent = oneOf(line, START_EVENT, "schedule " + schedule, survey.startEvents(schedule));
        Submission submission = submission(survey.design(), line, subject, place);
        if (submission.datetime() == null) {
            throw missing(DATETIME);
        }
        return new ScheduledSubmission(survey, schedule, startEvent, submission);
    }

    /**
     * A name from the design. Where the design has only one, a line may leave it out; where the design has none, a line
     * may give any.
     */
    private static String oneOf(Map<?, ?> line, String key, String owner, Collection<String> known) {
        String name = text(line, key);
        if (name == null && known.size() > 1) {
            throw missing(key);
        } else if (name == null) {
            return known.stream().findFirst().orElse("");
        } else if (!known.isEmpty() && !known.contains(name)) {
            throw new InvalidValueException(Suggestions.withHint(
                    owner + " has no " + key.replace('_', ' ') + " " + InvalidValueException.quote(name), name, known));
        }
        return name;
    }

    private Submission submission(Survey survey, Map<?, ?> line, @Nullable String subject, Submission.Place place) {
        Object nested = line.get(ANSWERS);
        boolean flat =
                !line.containsKey(ANSWERS) || (survey.blocks().containsKey(ANSWERS) && !(nested instanceof Map<?, ?>));
        Map<Object, @Nullable Object> beside = new LinkedHashMap<>();
        Map<Object, @Nullable Object> envelope = new LinkedHashMap<>();
        line.forEach((key, value) ->
                (flat && survey.blocks().containsKey(key.toString()) ? beside : envelope).put(key, value));
        Submission.Status status = status(text(envelope, STATUS));
        String written = text(envelope, DATETIME);
        Instant datetime = written == null ? null : datetime(written);
        if (status != Submission.Status.COMPLIANT) {
            return new Submission(subject, status, datetime, List.of(), List.of(), place);
        }
        List<Submission.Fault> faults = new ArrayList<>();
        for (Object key : envelope.keySet()) {
            if (!KEYS.contains(key.toString()) && !subjectKeys.contains(key.toString())) {
                stray(key.toString(), survey, line, flat, flat && beside.isEmpty(), faults);
            }
        }
        if (!flat && nested != null && nested != Blank.BLANK && !(nested instanceof Map<?, ?>)) {
            faults.add(new Submission.Fault(ANSWERS, "answers must be an object, with a key for each block"));
        }
        Map<?, ?> given = nested instanceof Map<?, ?> members ? members : beside;
        return new Submission(subject, status, datetime, answers(survey, given, zone, faults), faults, place);
    }

    /** A key that means nothing is passed over, unless it may hold an answer that would then be lost. */
    private void stray(
            String key,
            Survey survey,
            Map<?, ?> line,
            boolean flat,
            boolean unanswered,
            List<Submission.Fault> faults) {
        Stream<String> expected =
                flat ? Stream.concat(KEYS.stream(), survey.blocks().keySet().stream()) : KEYS.stream();
        String meant = Suggestions.nearest(
                key, expected.filter(name -> !line.containsKey(name)).toList());
        if ("status".equals(meant)
                && !key.equalsIgnoreCase(meant)
                && Submission.Status.find(String.valueOf(line.get(key))) == null) {
            meant = null;
        }
        if (survey.blocks().containsKey(key)) {
            faults.add(new Submission.Fault(key, "the answer to " + key + " belongs inside answers"));
        } else if (meant != null || unanswered) {
            faults.add(new Submission.Fault(
                    key,
                    "a submission has no key " + key
                            + (meant == null ? ", and this one has no answers" : "; did you mean " + meant + "?")));
        } else {
            passedOver.accept(key);
        }
    }

    private Instant datetime(String text) {
        return Temporals.parseIso(text, zone) instanceof LocalDate day
                ? day.atStartOfDay(zone).toInstant()
                : (Instant) AnswerReader.temporal(BlockType.DATE_TIME, text, zone);
    }

    private static Submission.Status status(@Nullable String text) {
        if (text == null) {
            return Submission.Status.COMPLIANT;
        }
        Submission.Status status = Submission.Status.find(text);
        if (status == null) {
            throw new InvalidValueException(InvalidValueException.quote(text)
                    + " is not a status; write COMPLIANT, MISSED or INTENTIONALLY_LEFT_BLANK");
        }
        return status;
    }

    private static @Nullable String text(Map<?, ?> line, String key) {
        Object value = line.get(key);
        if (value instanceof Map<?, ?> || value instanceof List<?>) {
            throw new InvalidValueException(key + " must be a single value");
        }
        String text = value == null ? "" : ValueText.of(value).strip();
        return text.isEmpty() ? null : text;
    }

    private static InvalidValueException missing(String key) {
        return new InvalidValueException("this submission has no " + key);
    }
}
