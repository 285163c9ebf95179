package org.rubric.syntax;

/** The binary operators of formulas. A higher precedence binds tighter. */
public enum Operator {
    OR("||", 1),
    AND("&&", 2),
    EQUAL("=", 3),
    NOT_EQUAL("!=", 3),
    LESS("<", 3),
    LESS_OR_EQUAL("<=", 3),
    GREATER(">", 3),
    GREATER_OR_EQUAL(">=", 3),
    CONCAT("&", 4),
    ADD("+", 5),
    SUBTRACT("-", 5),
    MULTIPLY("*", 6),
    DIVIDE("/", 6),
    REMAINDER("%", 6),
    POWER("^", 7);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    public boolean compares() {
        return precedence == EQUAL.precedence;
    }

    /** Whether this comparison holds between two values whose order is negative, zero or positive. */
    public boolean holdsFor(int order) {
        if (this == EQUAL || this == NOT_EQUAL) {
            return (order == 0) == (this == EQUAL);
        } else if (order == 0) {
            return this == LESS_OR_EQUAL || this == GREATER_OR_EQUAL;
        }
        return (order < 0) == (this == LESS || this == LESS_OR_EQUAL);
    }

    public int precedence() {
        return precedence;
    }
}
