package org.rubric.check.signal;

import java.util.Locale;
import java.util.Optional;
import org.rubric.check.Term;
import org.rubric.model.journey.SignalCodes;
import org.rubric.model.journey.SignalField;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.read.JourneyReader;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Fix;
import org.rubric.syntax.MixedOperators;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Span;

/** Warns of parts of a signal that are valid, but almost surely not what the author meant. */
record SignalLint(SignalDialect dialect, Diagnostics diagnostics) {
    void check(Term whole) {
        removedTags(whole, whole, diagnostics);
        boolean escapes = dialect == SignalDialect.SIGNAL && escapesCode(whole);
        whole.visit(term -> {
            if (!escapes && joins(term, Operator.OR)) {
                mixed(term);
            } else if (term instanceof SignalTerm.Comparison test) {
                comparison(test, test.left(), test.right());
                comparison(test, test.right(), test.left());
            } else if (term instanceof SignalTerm.Applied call) {
                call.constants().forEach(member -> constant(call.subject(), member, call.span()));
            }
        });
    }

    private static boolean joins(Term term, Operator operator) {
        return term instanceof Term.Chain chain && chain.operators().get(0) == operator;
    }

    private boolean escapesCode(Term whole) {
        Optional<Term> loose = whole.operands().stream()
                .filter(operand -> joins(whole, Operator.OR)
                        && SignalKey.of(operand).stream().anyMatch(key -> key.code() == null))
                .findFirst();
        loose.ifPresent(operand -> diagnostics.warning(
                "escapes-code",
                operand.span(),
                "after this ||, the test of code no longer applies, so any event can match",
                "put the alternatives in ( )"));
        return loose.isPresent();
    }

    /** Between two alternatives there are only signs and comments. */
    private void mixed(Term alternatives) {
        int from = alternatives.span().start();
        for (Term operand : alternatives.operands()) {
            Span span = operand.span();
            if (joins(operand, Operator.AND)
                    && !span.source()
                            .span(from, span.start())
                            .text()
                            .replaceAll("//.*", "")
                            .contains("(")) {
                MixedOperators.warn(span, diagnostics);
            }
            from = span.end();
        }
    }

    private void comparison(SignalTerm.Comparison test, Term subject, Term other) {
        if (!(other instanceof Term.Constant constant && constant.value() instanceof String text)) {
            return;
        }
        constant(subject, text, other.span());
        boolean tag = SignalChecker.reads(subject, SignalField.TAGS);
        if (test.operator() != Operator.EQUAL && test.operator() != Operator.NOT_EQUAL) {
            if (Numbers.isNumeric(text) && subject.type().kind() == Kind.TEXT) {
                diagnostics.warning(
                        "text-order",
                        other.span(),
                        "a number in quotes is compared as text, in which \"95\" comes after \"120\"",
                        "write " + text + " with no quotes",
                        Fix.replace(other.span(), text));
            }
        } else if (dialect == SignalDialect.SIGNAL
                && text.equals("false")
                && (tag || SignalChecker.reads(subject, SignalField.GROUPS))) {
            diagnostics.warning(
                    "absent-is-not-false",
                    test.span(),
                    "in a signal, an absent " + (tag ? "tag" : "group") + " is \"\", and not \"false\"",
                    "test != \"true\", or move this to the condition");
        }
    }

    /** Warns of each tag that a test reads, if its signal is only for a removed tag. */
    static void removedTags(Term signal, Term test, Diagnostics diagnostics) {
        if (SignalKey.of(signal).stream().allMatch(key -> SignalCodes.TAG_REMOVED.equals(key.code()))) {
            test.visit(term -> {
                if (SignalChecker.reads(term, SignalField.TAGS)) {
                    diagnostics.warning(
                            "removed-tag",
                            term.span(),
                            "a tag that was removed is no longer in tags",
                            "if this is the tag, read it from values");
                }
            });
        }
    }

    private void constant(Term subject, Object value, Span span) {
        if (!(value instanceof String text)) {
            return;
        }
        String code = text.toUpperCase(Locale.ROOT);
        if (JourneyReader.PLACEHOLDER.matcher(text).find()) {
            diagnostics.warning(
                    "placeholder",
                    span,
                    "this text has a template's placeholder in it",
                    "put the real value in its place");
        } else if (SignalChecker.reads(subject, SignalField.CODE) && SignalCodes.NEVER_SENT.contains(text)) {
            diagnostics.warning(
                    "never-fires",
                    span,
                    code + " is never sent",
                    text.endsWith("_added") ? "use PARTICIPANT_EXTRA_UPDATED" : null);
        } else if (SignalChecker.reads(subject, SignalField.CODE) && !SignalCodes.SENT.contains(text)) {
            diagnostics.warnOfUnknown(
                    "unknown-code",
                    span,
                    "no event is known to have the code " + code,
                    code,
                    SignalCodes.SENT.stream()
                            .map(known -> known.toUpperCase(Locale.ROOT))
                            .toList());
        }
    }
}
