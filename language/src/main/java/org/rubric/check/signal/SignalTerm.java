package org.rubric.check.signal;

import java.util.List;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/** The terms that only signals have. Their texts are in lower case. */
public sealed interface SignalTerm extends Term.OfDialect {
    /**
     * A field of the event, or one key of it.
     *
     * @param absent the text that it has when the event lacks it
     */
    record Read(SignalField field, String key, String absent, Span span) implements SignalTerm {
        @Override
        public Type type() {
            return Type.of(field == SignalField.SCORES ? Kind.NUMBER : Kind.TEXT);
        }

        @Override
        public Object head() {
            return List.of(field, key, absent);
        }
    }

    /** One of the six comparisons. */
    record Comparison(Operator operator, Term left, Term right, Span span) implements SignalTerm {
        @Override
        public Type type() {
            return Type.of(Kind.BOOLEAN);
        }

        @Override
        public List<Term> operands() {
            return List.of(left, right);
        }

        @Override
        public Object head() {
            return operator;
        }
    }

    /**
     * A call of one of the dialect's functions.
     *
     * @param constants the texts and numbers of its list, or the index that it splits at
     */
    record Applied(SignalFunction function, Term subject, List<Object> constants, Span span) implements SignalTerm {
        @Override
        public Type type() {
            return Type.of(function.result());
        }

        @Override
        public List<Term> operands() {
            return List.of(subject);
        }

        @Override
        public Object head() {
            return List.of(function, constants);
        }
    }
}
