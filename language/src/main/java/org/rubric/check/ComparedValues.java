package org.rubric.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.casebook.FormStatus;
import org.rubric.model.study.Codelist;
import org.rubric.model.study.SubjectStatus;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Fix;
import org.rubric.syntax.Operator;
import org.rubric.syntax.Suggestions;

/**
 * Prepares values that are compared with each other. A rule may spell a status in several ways, or write a numeric code
 * as a number. Each is changed here to the text that the data holds, so that the nodes compare plain values.
 */
record ComparedValues(Diagnostics diagnostics) {
    /** Changes the terms in place. The operator is the one that compares them. */
    void align(List<Term> terms, Operator operator) {
        boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
        if (terms.stream().anyMatch(term -> mayRead(term, Term.Reference::isStatus))) {
            statusTexts(terms, Term.Reference::isStatus).forEach(this::checkSubjectStatus);
            terms.replaceAll(ComparedValues::withStatusLabels);
        } else if (terms.stream().anyMatch(term -> mayRead(term, Term.Reference::isFormStatus))) {
            statusTexts(terms, Term.Reference::isFormStatus).forEach(this::checkFormStatus);
        }
        List<String> codes = terms.stream().flatMap(term -> codes(readBy(term))).toList();
        if (equality && codes.stream().anyMatch(Numbers::isNumeric)) {
            terms.replaceAll(term -> asCode(term, codes));
        }
        if (terms.stream().anyMatch(term -> term.type().kind() == Kind.NUMBER)) {
            terms.replaceAll(this::codeAsNumber);
        }
    }

    /** The positions of the arguments whose text a call may return unchanged, such as the branches of an {@code If}. */
    private static IntStream returnedBy(Term.Call call) {
        return switch (call.function()) {
            case IF, CASE, IF_BLANK, IF_NULL ->
                Branches.indexes(call.function(), call.operands().size());
            case TEXT, TRIM -> IntStream.of(0);
            default -> IntStream.empty();
        };
    }

    /** The terms that can give this term its value. */
    private static Stream<Term> alternatives(Term term) {
        return term instanceof Term.Call call && returnedBy(call).findAny().isPresent()
                ? returnedBy(call).mapToObj(call.operands()::get).flatMap(ComparedValues::alternatives)
                : Stream.of(term);
    }

    private static boolean mayRead(Term term, Predicate<Term.Reference> isStatus) {
        return alternatives(term)
                .flatMap(each -> Stream.ofNullable(readBy(each)))
                .anyMatch(isStatus);
    }

    /** The written texts that can only be meant as statuses. A fallback is not one, as in {@code IfBlank(status, "none")}. */
    private static List<Term> statusTexts(List<Term> terms, Predicate<Term.Reference> isStatus) {
        List<String> fallbacks = terms.stream()
                .filter(term -> mayRead(term, isStatus))
                .flatMap(ComparedValues::alternatives)
                .flatMap(term -> Stream.ofNullable(writtenText(term)))
                .toList();
        return terms.stream()
                .flatMap(ComparedValues::alternatives)
                .filter(term -> writtenText(term) != null && !fallbacks.contains(writtenText(term)))
                .toList();
    }

    /** The reference whose values a term gives unchanged, if there is one. */
    private static Term.@Nullable Reference readBy(Term term) {
        if (term instanceof Term.Call call) {
            return switch (call.function()) {
                case FIRST, LAST, NO_BLANKS -> readBy(call.operands().get(0));
                case GET_ALL_MATCHES -> readBy(call.operands().get(2));
                default -> null;
            };
        }
        return term instanceof Term.Reference read ? read : null;
    }

    private static Stream<String> codes(Term.@Nullable Reference read) {
        Codelist codelist = read == null ? null : read.codelist();
        return codelist == null ? Stream.empty() : codelist.labelsByCode().keySet().stream();
    }

    private static @Nullable String writtenText(Term term) {
        return term instanceof Term.Constant constant && constant.value() instanceof String text && !text.isEmpty()
                ? text
                : null;
    }

    private static Term withStatusLabels(Term term) {
        if (term instanceof Term.Call call) {
            List<Term> operands = new ArrayList<>(call.operands());
            returnedBy(call).forEach(i -> operands.set(i, withStatusLabels(operands.get(i))));
            return new Term.Call(call.function(), operands, call.type(), call.span());
        }
        String text = writtenText(term);
        SubjectStatus status = text == null ? null : SubjectStatus.find(text);
        return status == null ? term : Term.Constant.of(status.label(), term.span());
    }

    private void checkSubjectStatus(Term term) {
        String text = writtenText(term);
        if (text != null && SubjectStatus.find(text) == null) {
            warnOfStatus(
                    "subject", term, text, Suggestions.nearest(text, SubjectStatus.labels()), SubjectStatus.labels());
        }
    }

    private void checkFormStatus(Term term) {
        String text = writtenText(term);
        if (text != null && !FormStatus.ALL.contains(text)) {
            String asName = text.toLowerCase(Locale.ROOT).replace(' ', '_').replace("__v", "") + "__v";
            String meant =
                    asName.equals("in_edit__v") ? FormStatus.IN_EDIT : Suggestions.nearest(asName, FormStatus.ALL);
            warnOfStatus("form", term, text, meant, FormStatus.ALL);
        }
    }

    private void warnOfStatus(String owner, Term term, String text, @Nullable String meant, List<String> statuses) {
        diagnostics.warning(
                "unknown-status",
                term.span(),
                "the status of a " + owner + " is never " + InvalidValueException.quote(text),
                meant == null ? "write one of " + String.join(", ", statuses) : "did you mean " + meant + "?",
                meant == null ? null : Fix.within(term.span(), text, meant));
    }

    /** The number 1 stands for the code 1, or else for a code such as 01. */
    private Term asCode(Term term, List<String> codes) {
        if (!(term instanceof Term.Constant constant && constant.value() instanceof Number number)) {
            return term;
        }
        String digits = ValueText.of(number);
        String code = codes.contains(digits)
                ? digits
                : codes.stream()
                        .filter(each -> Numbers.isNumeric(each) && Double.parseDouble(each) == number.doubleValue())
                        .findFirst()
                        .orElse(digits);
        String quoted = '"' + code + '"';
        diagnostics.warning(
                "codelist-number",
                term.span(),
                "a code is text, so this number is taken as the code " + quoted,
                "write " + quoted,
                Fix.replace(term.span(), quoted));
        return Term.Constant.of(code, term.span());
    }

    private Term codeAsNumber(Term term) {
        List<String> codes = codes(readBy(term)).toList();
        if (term.type().list() || codes.isEmpty() || !codes.stream().allMatch(Numbers::isNumeric)) {
            return term;
        }
        diagnostics.warning(
                "codelist-number",
                term.span(),
                "a code is text, so this one is read as a number to compare it",
                "put Value(...) around it");
        return Conversions.toNumber(term);
    }
}
