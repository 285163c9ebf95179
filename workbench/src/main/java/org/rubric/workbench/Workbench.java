package org.rubric.workbench;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.server.LocalServer;

/** A running workbench. Closing it stops the server and deletes the files that were dropped on the page. */
public final class Workbench implements AutoCloseable {
    private final Session session;
    private final LocalServer server;

    /** Starts to listen. A file that cannot be used does not stop it, because the page shows that error. */
    public Workbench(WorkbenchOptions options) {
        this.session = new Session(options);
        Thread reader = new Thread(this::readAhead, "rubric-read-ahead");
        reader.setDaemon(true);
        reader.start();
        this.server = new LocalServer(options.port(), new Api(session, options));
    }

    /** Reads the rules while the server and the browser start, and then starts the language for the first verdict. */
    private void readAhead() {
        try {
            Project project = session.project();
            project.sections().forEach(project::rulesIn);
        } catch (InvalidValueException | UnreadableFileException shownByThePage) {
            return;
        }
        try (Evaluator evaluator = Evaluator.forFormulas(false)) {
            evaluator
                    .formula(ExpressionDialect.FORMULA, "start", "1 < 2", RunOptions.DEFAULT.settings())
                    .evaluate(Map.of());
        }
    }

    /** The address of the page. It holds the token, so whoever has it can read the data. */
    public URI address() {
        return server.address();
    }

    /** Asks the desktop to open the page. Returns false if it has no program for that. */
    public boolean openInBrowser() {
        String system = System.getProperty("os.name");
        List<String> command = new ArrayList<>(
                system.startsWith("Windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
        command.add(address().toString());
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            session.close();
        } finally {
            server.close();
        }
    }
}
