package org.rubric.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.SourceText;
import org.rubric.workbench.preview.EventChoices;
import org.rubric.workbench.preview.SurveyView;
import org.rubric.workbench.project.DroppedFiles;
import org.rubric.workbench.project.Example;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.RuleList;
import org.rubric.workbench.server.Body;
import org.rubric.workbench.server.Reply;

/** Opens rules, examples and dropped files. No operation takes a path from the page. */
record FileOperations(Session session, Path examples) {
    void addTo(Map<String, Function<Body, Object>> operations) {
        operations.put("examples", request -> Map.of("examples", Example.in(examples)));
        operations.put("project", request -> project());
        operations.put("reload", request -> state(session.reload()));
        // A browser that is refused in the middle of sending a file does not read the reason, so the page asks first.
        operations.put("check-size", request -> {
            session.scratch().requireRoom(request.text("name"), request.number("size"));
            return Map.of();
        });
        operations.put("open-example", this::openExample);
        operations.put("open-dropped", request -> open(dropped(request)));
        operations.put("add-data", this::addData);
        operations.put("other-study", this::otherStudy);
        operations.put("show-restricted", this::showRestricted);
        operations.put("system-rules", request -> Map.of("rules", RuleList.systemRules(session.project())));
        operations.put("download-rules", request -> download(request));
    }

    /** All that the page needs in order to draw a project. */
    static Map<String, Object> state(Project project) {
        return Map.of(
                "project",
                RuleList.of(project),
                "surveys",
                SurveyView.of(project.rules()),
                "events",
                EventChoices.of(project.rules()));
    }

    private Map<String, Object> project() {
        if (!session.hasSelection()) {
            return Map.of();
        }
        return state(session.project().hasChangedOnDisk() ? session.reload() : session.project());
    }

    private Object open(Project project) {
        session.open(project);
        return state(project);
    }

    private Object openExample(Body request) {
        Example example = Example.in(examples).stream()
                .filter(each -> each.folder().equals(request.text("folder")))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException("there is no such example"));
        return open(session.read(example.copy(examples, session.scratch().newFolder())));
    }

    /** Errors name a dropped file as the user knows it, without the temporary folder. */
    private Project dropped(Body request) {
        Path folder = session.scratch().folder(request.text("batch"));
        try {
            return DroppedFiles.open(folder, session::read);
        } catch (InvalidValueException | UnreadableFileException e) {
            throw new InvalidValueException(String.valueOf(e.getMessage()).replace(folder + File.separator, ""));
        }
    }

    private Object addData(Body request) {
        Path folder = session.scratch().folder(request.text("batch"));
        return open(session.read(session.project().selection().withData(List.of(folder))));
    }

    private Object otherStudy(Body request) {
        Project other = dropped(request);
        return Map.of("name", other.study().name(), "rules", RuleList.of(other).rules());
    }

    private Object showRestricted(Body request) {
        session.showRestricted(request.flag("shows"));
        return state(session.project());
    }

    /** The saved text of a file of rules, so that work on a temporary copy can be kept. */
    private Reply download(Body request) {
        Project project = session.project();
        Path file = project.section(request.text("section")).file();
        SourceText text = project.isReadOnly() ? project.document(file).source() : project.text(file);
        return Reply.download(
                String.valueOf(Path.of(text.name()).getFileName()), text.text().getBytes(UTF_8));
    }
}
