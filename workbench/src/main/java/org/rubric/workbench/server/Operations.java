package org.rubric.workbench.server;

import java.io.InputStream;

/** What the page can ask of the server. Methods are called on many threads at once. */
public interface Operations {
    /** Answers a POST to {@code api/NAME}. */
    Reply call(String name, Body request);

    /**
     * Stores a dropped file.
     *
     * @param batch the same for files that were dropped together
     * @param size as the request states it; negative if it does not
     */
    Reply receive(String batch, String name, long size, InputStream content);
}
