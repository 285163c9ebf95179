package org.rubric.model.casebook;

/** The numbers of open and closed queries on one form. */
public record QueryCounts(long open, long closed) {}
