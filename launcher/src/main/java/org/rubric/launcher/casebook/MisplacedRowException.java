package org.rubric.launcher.casebook;

import org.rubric.model.study.Table;

/** A row has no place in a casebook, for what one of its key cells says. */
final class MisplacedRowException extends RuntimeException {
    private final Table.Key key;

    MisplacedRowException(Table.Key key, String message) {
        super(message, null, false, false);
        this.key = key;
    }

    Table.Key key() {
        return key;
    }
}
