package org.rubric.workbench;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;
import org.rubric.workbench.preview.JourneyDiagram;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.ProjectData;
import org.rubric.workbench.server.Body;
import org.rubric.workbench.trial.Trial;

/** The casebook, the survey preview and the journeys, all on the saved rules. */
record PreviewOperations(Session session) {
    void addTo(Map<String, Function<Body, Object>> operations) {
        operations.put("preview", this::preview);
        operations.put("diagrams", request -> diagrams());
        operations.put("subjects", request -> subjects());
        operations.put("casebook", request -> session.withCasebook(casebook -> casebook.view(request.text("form"))));
        operations.put(
                "open-subject",
                request -> session.withCasebook(casebook -> {
                    casebook.open(request.optionalText("subject"));
                    return casebook.view(request.text("form"));
                }));
        operations.put(
                "change-casebook",
                request -> session.withCasebook(casebook -> casebook.view(
                        request.text("form"),
                        casebook.change(request.text("operation"), request.text("path"), request.get("argument")))));
        operations.put(
                "explain",
                request -> Map.of(
                        "runs",
                        session.withCasebook(
                                casebook -> casebook.explain(request.text("rule"), request.text("target")))));
    }

    /** A test participant is its history, which is replayed whole. So any step can be changed or taken back. */
    private Object preview(Body request) {
        Project project = session.project();
        return Trial.of(project.runnableRules(), null, request.map("given"), project.options());
    }

    private Object diagrams() {
        if (session.project().rules() instanceof JourneyRuleSet journeys) {
            return Map.of("diagrams", JourneyDiagram.of(journeys));
        }
        throw new InvalidValueException("the open file is not a journey");
    }

    private Object subjects() {
        ProjectData data = session.project().data();
        return Map.of(
                "subjects",
                data.files().isEmpty()
                        ? List.of()
                        : data.casebooks().stream().map(Casebook::subject).toList());
    }
}
