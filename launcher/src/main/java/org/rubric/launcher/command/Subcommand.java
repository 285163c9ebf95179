package org.rubric.launcher.command;

/** A command whose options have been filled in. */
interface Subcommand {
    /** Does the work, and returns the exit status. */
    int execute();
}
