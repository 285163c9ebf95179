package org.rubric.nodes;

import com.oracle.truffle.api.frame.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.model.value.Blank;
import org.rubric.model.value.BlankMode;
import org.rubric.syntax.Span;

/** What instruments know of the rule in a root. Each run of the rule is one statement. */
public interface RuleMetadata {
    /** The value of a statement that caught its own evaluation error. */
    String FAILED = "failed";
    /** How the value of the statement tells whether the rule gave an outcome. */
    enum Firing {
        /** It did unless the value is false or blank. */
        BY_VALUE,
        /** It hid blocks if the value is false. */
        BY_HIDING,
        /** It did if the value is false, and not if it is blank. */
        BY_FAILING,
        ALWAYS,
        /** It has a value, and no outcome of its own. */
        NEVER;

        public boolean fires(Object value) {
            boolean holds = value != Blank.BLANK && !value.equals(false);
            return switch (this) {
                case BY_VALUE -> holds;
                case BY_HIDING -> !holds;
                case BY_FAILING -> value.equals(false);
                case ALWAYS -> true;
                case NEVER -> false;
            };
        }
    }

    /**
     * One of a rule's expressions.
     *
     * @param key what the rule's file calls it
     * @param decides whether the rule is silent unless it holds
     * @param words how it reads, if it was not written as a formula
     */
    record Part(
            String key,
            Term term,
            boolean decides,
            @Nullable String words) {
        public static Part gate(String key, Term term) {
            return new Part(key, term, true, null);
        }

        public static Part value(String key, Term term) {
            return new Part(key, term, false, null);
        }
    }

    String rule();

    Span span();

    List<Part> parts();

    Firing firing();

    /** Names what the run in this frame is on, such as a form instance. */
    default String occasion(Frame frame) {
        return "";
    }

    default String nameOf(Term.Reference reference) {
        return reference.span().text();
    }

    /** A remark to show beside the value that a reference has just read, or empty. */
    default String remark(Term.Reference reference, Frame frame) {
        return "";
    }

    /** The verdict on a run that gave an outcome. */
    default String firedWords() {
        return "fired";
    }

    default BlankMode blanks() {
        return BlankMode.AS_NULL;
    }

    /** Whether its values may reveal the answers to a restricted survey. */
    default boolean isRestricted() {
        return false;
    }

    /** The target of a rule that Rubric wrote for a setting of the design, or else null. */
    default @Nullable String builtInFor() {
        return null;
    }

    /** Whether a later run on the same occasion takes the place of an earlier one. */
    default boolean reruns() {
        return false;
    }

    /** Why it can be silent though its condition holds. */
    default String otherSilence() {
        return "";
    }
}
