package org.rubric.toolkit.input.odm;

/** What an element of clinical data does to the data before it. */
enum Transaction {
    /** It states a value, as in a snapshot. A second, different value for the same place is an error. */
    STATE,
    /** It replaces what was there. */
    CHANGE,
    /** It only says where a change or a comment belongs. */
    CONTEXT,
    REMOVE;

    /** The transaction of an element inside one that has this transaction. With none of its own, it inherits this one. */
    Transaction of(Element inner) {
        return switch (inner.get("TransactionType")) {
            case "Update", "Upsert" -> CHANGE;
            // OpenClinica marks every item group of a snapshot as inserted.
            case "Insert" -> this == STATE && !SubjectReader.isValue(inner) ? STATE : CHANGE;
            case "Context" -> CONTEXT;
            case "Remove" -> REMOVE;
            default -> this;
        };
    }
}
