package org.rubric.workbench;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation;
import org.rubric.model.value.InvalidValueException;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.workbench.preview.ScratchCasebook;
import org.rubric.workbench.project.Project;
import org.rubric.workbench.project.ScratchFolder;
import org.rubric.workbench.project.Selection;

/** What is open in the workbench. Every tab of the browser sees the same. */
final class Session implements AutoCloseable {
    private final Notation notation;
    private final ScratchFolder scratch;
    private RunOptions options;
    private @Nullable Selection selection;
    private @Nullable Project project;
    private @Nullable ScratchCasebook casebook;

    Session(WorkbenchOptions start) {
        this.notation = start.notation();
        this.scratch = new ScratchFolder(start.dropLimit());
        this.options = start.run();
        this.selection = start.rules() == null ? null : new Selection(start.rules(), start.data(), null);
    }

    ScratchFolder scratch() {
        return scratch;
    }

    synchronized boolean hasSelection() {
        return selection != null;
    }

    /** The open project. Its files are read when it is first asked for, and their errors are thrown each time. */
    synchronized Project project() {
        if (selection == null) {
            throw new InvalidValueException("no file of rules is open");
        } else if (project == null) {
            project = read(selection);
        }
        return project;
    }

    /** Reads files without making them the open project. */
    synchronized Project read(Selection files) {
        return new Project(files, options, notation);
    }

    /** Reads the files again, and keeps the scratch casebook. */
    synchronized Project reload() {
        project = null;
        return project();
    }

    /** Makes another project the open one, with an empty scratch casebook. */
    synchronized void open(Project other) {
        selection = other.selection();
        project = other;
        closeCasebook();
    }

    synchronized void showRestricted(boolean shows) {
        options = new RunOptions(options.settings(), options.subjectColumn(), shows);
        project = null;
    }

    /** Works on the scratch casebook, which follows the saved rules. */
    synchronized <T> T withCasebook(Function<ScratchCasebook, T> work) {
        Project current = project();
        if (casebook == null || !casebook.isOf(current)) {
            ScratchCasebook next = new ScratchCasebook(current, casebook);
            closeCasebook();
            casebook = next;
        }
        return work.apply(casebook);
    }

    private void closeCasebook() {
        if (casebook != null) {
            casebook.close();
            casebook = null;
        }
    }

    /** Deletes the dropped files first, without waiting for work that is under way. */
    @Override
    public void close() {
        scratch.close();
    }
}
