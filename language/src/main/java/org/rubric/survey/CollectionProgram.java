package org.rubric.survey;

import com.oracle.truffle.api.TruffleLanguage;
import java.util.List;
import org.rubric.check.survey.CheckedCollection;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.nodes.Sources;

/** A collection's surveys and rules as Truffle roots. Any number of threads may run it, each for its own participant. */
public final class CollectionProgram {
    private final CheckedCollection collection;
    private final List<SurveyProgram> surveys;
    private final List<BuiltSurveyRule> rules;

    public CollectionProgram(TruffleLanguage<?> language, Sources sources, CheckedCollection collection) {
        this.collection = collection;
        this.surveys = collection.design().surveys().values().stream()
                .map(survey -> new SurveyProgram(
                        language, sources, collection.surveys().get(survey.slot()), survey.restricted()))
                .toList();
        this.rules = collection.rules().stream()
                .map(rule -> new BuiltSurveyRule(language, sources, rule))
                .toList();
    }

    public CheckedCollection collection() {
        return collection;
    }

    public SurveyProgram survey(ScheduledSurvey survey) {
        return surveys.get(survey.slot());
    }

    List<BuiltSurveyRule> rules() {
        return rules;
    }
}
