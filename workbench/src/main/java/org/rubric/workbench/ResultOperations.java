package org.rubric.workbench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.rubric.read.TextFiles;
import org.rubric.toolkit.generate.TestGenerator;
import org.rubric.toolkit.report.Contents;
import org.rubric.toolkit.report.ReportFile;
import org.rubric.toolkit.report.TestScriptWorkbook;
import org.rubric.toolkit.run.RunResult;
import org.rubric.workbench.project.Findings;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.ScratchFolder;
import org.rubric.workbench.server.Body;
import org.rubric.workbench.server.Reply;
import org.rubric.workbench.trial.ProjectTests;

/** What comes of the saved rules: findings, test results and reports. */
record ResultOperations(Session session, String version) {
    void addTo(Map<String, Function<Body, Object>> operations) {
        operations.put(
                "findings",
                request -> session.project().data().files().isEmpty()
                        ? Map.of()
                        : Map.of("findings", findings().summary()));
        operations.put("findings-of", request -> Map.of("outcomes", findings().firstOf(request.text("key"))));
        operations.put("tests", request -> new ProjectTests(session.project()).run());
        operations.put("test-script", request -> testScript());
        operations.put("report", request -> report(request.flag("isWorkbook") ? "findings.xlsx" : "findings.html"));
    }

    private Findings findings() {
        Project project = session.project();
        project.runnableRules();
        return project.data().findings();
    }

    private Reply testScript() {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try {
            TestScriptWorkbook.write(
                    TestGenerator.generate(session.project().runnableRules(), List.of(), note -> {}), workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Reply.download("test-script.xlsx", workbook.toByteArray());
    }

    private Reply report(String name) {
        Project project = session.project();
        Collection<String> notes = new ConcurrentLinkedQueue<>();
        RunResult run = project.data().run(project.runnableRules(), true, notes::add, outcome -> {});
        Path folder = session.scratch().newFolder();
        try {
            new ReportFile(folder.resolve(name)).write(new Contents(run, version, List.copyOf(notes)));
            return Reply.download(name, Files.readAllBytes(folder.resolve(name)));
        } catch (IOException e) {
            throw TextFiles.unreadable(folder.resolve(name), e);
        } finally {
            ScratchFolder.delete(folder);
        }
    }
}
