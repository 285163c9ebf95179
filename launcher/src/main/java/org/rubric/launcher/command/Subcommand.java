package org.rubric.launcher.command;

/** A command whose options have been filled in. */
interface Subcommand {
    /** Does the work, and gives the exit status. */
    int execute();
}
