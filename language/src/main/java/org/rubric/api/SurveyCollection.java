package org.rubric.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.graalvm.polyglot.Value;

/** A compiled collection of surveys and eCOA rules. It is immutable, and many threads may use it at once. */
public final class SurveyCollection {
    private final Value collection;

    SurveyCollection(Value collection) {
        this.collection = collection;
    }

    /** The name that its file gives it. */
    public String name() {
        return Values.member(collection, "name").asString();
    }

    /** Its surveys, by the names that rules use. On its own a survey withholds nothing: it sees only the caller's answers. */
    public Map<String, Survey> surveys() {
        Value members = Values.member(collection, "surveys");
        Map<String, Survey> surveys = new LinkedHashMap<>();
        members.getMemberKeys().forEach(name -> surveys.put(name, new Survey(members.getMember(name))));
        return Collections.unmodifiableMap(surveys);
    }

    /** A participant with no submissions yet, whose outcomes withhold what is read from restricted surveys. */
    public Participant participant(String subject) {
        return new Participant(Values.invoke(collection, "participant", subject, false));
    }

    /** The same for a reader who may see restricted data. */
    public Participant participantShowingRestricted(String subject) {
        return new Participant(Values.invoke(collection, "participant", subject, true));
    }
}
