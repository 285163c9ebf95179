package org.rubric.workbench.project;

/** Saving would replace something that the user has not seen. The page asks the user what to do. */
public final class ChangedOnDiskException extends RuntimeException {
    public ChangedOnDiskException(String message) {
        super(message);
    }
}
