package org.rubric.workbench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.workbench.editor.CheckedDraft;
import org.rubric.workbench.editor.Completions;
import org.rubric.workbench.editor.Draft;
import org.rubric.workbench.editor.Impact;
import org.rubric.workbench.editor.RuleSaver;
import org.rubric.workbench.editor.Selectors;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.server.Body;
import org.rubric.workbench.trial.ProjectTests;
import org.rubric.workbench.trial.SuggestedCase;
import org.rubric.workbench.trial.Trial;
import org.rubric.workbench.trial.TrialForm;

/** Checks, tries and saves the rule in the editor. */
final class EditorOperations {
    private final Session session;
    private final AtomicLong latestImpact = new AtomicLong();

    EditorOperations(Session session) {
        this.session = session;
    }

    void addTo(Map<String, Function<Body, Object>> operations) {
        operations.put("check", this::check);
        operations.put(
                "complete",
                request -> Completions.at(
                        session.project(), draft(request), request.path("field"), request.number("offset")));
        operations.put("functions", request -> Map.of("functions", Selectors.functions(session.project())));
        operations.put(
                "items",
                request -> Selectors.items(
                        session.project(), draft(request), request.flag("inAllForms"), request.text("search")));
        operations.put("generate", this::generate);
        operations.put("impact", this::impact);
        operations.put("save", this::save);
        operations.put("save-as-study", this::saveAsStudy);
        operations.put("copy-in", this::copyIn);
        operations.put(
                "save-test",
                request -> new ProjectTests(session.project())
                        .save(request.text("rule"), request.text("name"), request.map("given")));
    }

    private Draft draft(Body request) {
        Body draft = request.object("draft");
        return new Draft(
                session.project().section(draft.text("section")),
                draft.optionalText("original"),
                draft.text("name"),
                draft.map("value"));
    }

    /** The draft's problems and, unless one is an error, its verdict on the case in Try it. */
    private Object check(Body request) {
        Project project = session.project();
        CheckedDraft checked = CheckedDraft.of(project, draft(request));
        if (checked.rules() == null) {
            return Map.of("problems", checked.problems());
        }
        RuleSet<?> rules = checked.rulesToTry(project);
        Body tried = request.object("tried");
        String rule = checked.draft().name();
        TrialForm form = TrialForm.of(
                rules,
                rule,
                new TrialForm.Choices(
                        tried.map("given"), tried.text("place"), tried.number("instances"), tried.flag("isComplete")));
        return Map.of(
                "problems",
                checked.problems(),
                "form",
                form,
                "trial",
                Trial.of(rules, rule, form.given(), project.options()));
    }

    private Object generate(Body request) {
        Project project = session.project();
        Draft draft = draft(request);
        return Map.of(
                "cases",
                SuggestedCase.of(CheckedDraft.of(project, draft).rulesToTry(project), draft.section(), draft.name()));
    }

    private Object impact(Body request) {
        long own = latestImpact.incrementAndGet();
        return Impact.of(session.project(), draft(request), () -> latestImpact.get() != own);
    }

    /** If the user has agreed to save after a change on disk, the file is read again and only this rule is replaced. */
    private Object save(Body request) {
        synchronized (session) {
            if (request.flag("afterChange")) {
                session.reload();
            } else {
                new RuleSaver(session.project())
                        .requireUnchanged(
                                draft(request), request.object("draft").get("base"));
            }
            new RuleSaver(session.project()).save(draft(request), request.flag("orInvalid"));
            return FileOperations.state(session.reload());
        }
    }

    private Object saveAsStudy(Body request) {
        synchronized (session) {
            Project design = session.project();
            Path study = new RuleSaver(design)
                    .saveAsStudy(request.text("file"), request.get("draft") == null ? null : draft(request));
            // An ODM file that held its own data goes on as the study's data.
            List<Path> data = design.selection().data().isEmpty()
                    ? design.data().files().stream().map(DataFile::path).toList()
                    : design.selection().data();
            session.open(session.read(design.selection().withRules(study).withData(data)));
            return FileOperations.state(session.project());
        }
    }

    private Object copyIn(Body request) {
        synchronized (session) {
            Project project = session.project().hasChangedOnDisk() ? session.reload() : session.project();
            List<String> names = new RuleSaver(project).copyIn(request.map("rules"));
            Map<String, Object> reply = new HashMap<>(FileOperations.state(session.reload()));
            reply.put("copied", names);
            return reply;
        }
    }
}
