package org.rubric.launcher.command;

/** The exit statuses of the commands. */
public final class ExitStatus {
    static final int DONE = 0;

    /** A check failed, there was an {@code error} or {@code data_error} outcome, or {@code --fail-on} matched. */
    static final int FAILED = 1;

    /** Bad usage, or input that cannot be used. */
    public static final int UNUSABLE = 2;

    private ExitStatus() {}
}
