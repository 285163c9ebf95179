package org.rubric.toolkit.generate.search;

/** Takes the drafts that {@link Moves} proposes. */
interface Walk {
    /** The draft to change next. It may have become one that was offered. */
    Draft current();

    /** Runs a draft in the way that this walk measures it. */
    Trial run(Draft draft);

    /** Returns true if no more drafts are wanted. */
    boolean offer(Draft draft);
}
