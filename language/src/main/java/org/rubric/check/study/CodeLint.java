package org.rubric.check.study;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Term;
import org.rubric.check.lint.Comparison;
import org.rubric.model.study.Codelist;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Fix;
import org.rubric.syntax.Suggestions;

/** Warns where a codelist item is compared with a text that it can never hold. */
record CodeLint(Diagnostics diagnostics) {
    /** The codelist whose codes a term reads, if it reads any. */
    private static @Nullable Codelist codelistOf(Term term) {
        Codelist codelist = term instanceof Term.Reference read ? read.codelist() : null;
        return codelist == null || codelist.labelsByCode().isEmpty() ? null : codelist;
    }

    void check(Term term) {
        List<Term> parts = term.operands();
        Comparison test = Comparison.of(term);
        if (test != null) {
            compare(test.left(), List.of(test.right()));
            compare(test.right(), List.of(test.left()));
        } else if (term instanceof Term.Call call) {
            switch (call.function()) {
                case CASE -> {
                    for (int i = 1; i < parts.size() - 1; i += 2) {
                        compare(parts.get(i), parts.subList(0, 1));
                    }
                }
                case INCLUDES -> compare(parts.get(1), parts.subList(0, 1));
                case COUNT_IF, FIND_VALUE -> {
                    compare(parts.get(0), parts.subList(1, parts.size()));
                    parts.subList(1, parts.size()).forEach(entry -> compare(entry, parts.subList(0, 1)));
                }
                case GET_ALL_MATCHES -> compare(parts.get(0), parts.subList(1, 2));
                default -> {}
            }
        }
    }

    private void compare(Term sought, List<Term> reads) {
        if (!(sought instanceof Term.Constant constant && constant.value() instanceof String text) || text.isEmpty()) {
            return;
        }
        for (Term read : reads) {
            Codelist codelist = codelistOf(read);
            if (codelist == null || codelist.labelsByCode().containsKey(text)) {
                return;
            }
        }
        Codelist codelist = requireNonNull(codelistOf(reads.get(0)));
        String item = requireNonNull(((CasebookReference) reads.get(0)).item()).name();
        Set<String> codes = codelist.labelsByCode().keySet();
        List<String> labelled = codes.stream()
                .filter(code -> text.equalsIgnoreCase(codelist.labelsByCode().get(code)))
                .toList();
        String quoted = InvalidValueException.quote(text);
        if (labelled.isEmpty()) {
            String meant =
                    codes.stream().filter(text::equalsIgnoreCase).findFirst().orElse(Suggestions.nearest(text, codes));
            diagnostics.warning(
                    "codelist-code",
                    sought.span(),
                    "item " + item + " is never " + quoted + ", which is not a code of the codelist " + codelist.name(),
                    meant != null
                            ? "did you mean " + meant + "?"
                            : requireNonNullElse(Suggestions.hint(text, codes), "write one of its codes"),
                    meant == null ? null : Fix.within(sought.span(), text, meant));
        } else {
            diagnostics.warning(
                    "codelist-label",
                    sought.span(),
                    quoted + " is a label, but item " + item + " holds the code",
                    "write "
                            + labelled.stream()
                                    .map(InvalidValueException::quote)
                                    .collect(Collectors.joining(" or ")),
                    labelled.size() > 1 ? null : Fix.within(sought.span(), text, labelled.get(0)));
        }
    }
}
