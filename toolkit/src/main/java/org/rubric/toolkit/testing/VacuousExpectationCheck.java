package org.rubric.toolkit.testing;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.value.ValueText;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.rules.OutcomePattern;

/** Rejects an {@code expect_not} that no rule could produce, because it can never fail. */
final class VacuousExpectationCheck {
    private static final int MOST_CHOICES = 4;

    private VacuousExpectationCheck() {}

    /** Reports the first field that no outcome can have together with the fields before it. */
    static void require(Map<String, Tree> fields, List<OutcomePattern> patterns, ZoneId zone, Diagnostics diagnostics) {
        List<OutcomePattern> left = patterns;
        List<String> names = fields.keySet().stream()
                .sorted(Comparator.comparing(name -> !name.equals("rule")))
                .toList();
        for (String name : names) {
            Tree written = requireNonNull(fields.get(name));
            List<OutcomePattern> fitting = left.stream()
                    .filter(pattern -> admits(pattern.field(name), written, zone))
                    .toList();
            if (fitting.isEmpty()) {
                List<String> choices = left.stream()
                        .map(pattern -> words(pattern.field(name)))
                        .distinct()
                        .toList();
                diagnostics.error(
                        "cannot-fail",
                        written.span(),
                        "no such outcome can have the " + name + " " + ExpectedValue.text(written)
                                + ", so this cannot fail",
                        choices.isEmpty()
                                ? null
                                : "it can be "
                                        + String.join(
                                                ", or ",
                                                choices.stream()
                                                        .limit(MOST_CHOICES)
                                                        .toList())
                                        + (choices.size() > MOST_CHOICES ? ", and so on" : ""));
                return;
            }
            left = fitting;
        }
    }

    private static boolean admits(OutcomePattern.Possible possible, Tree written, ZoneId zone) {
        if (possible instanceof OutcomePattern.Fixed fixed) {
            return ExpectedValue.matches(written, fixed.value(), zone);
        } else if (possible instanceof OutcomePattern.Labelled labelled) {
            return written instanceof Tree.Mapping mapping
                    && mapping.members().stream()
                            .allMatch(member -> labelled.labels().contains(member.name()));
        } else if (possible instanceof OutcomePattern.OfKind any) {
            return ExpectedValue.canBe(written, any.kind(), zone);
        }
        return written instanceof Tree.Scalar scalar
                && (possible instanceof OutcomePattern.Place place
                        ? place.fits(scalar.text().strip())
                        : Stream.of(scalar.text(), scalar.text().strip())
                                .anyMatch(text -> hasWords(text, ((OutcomePattern.Words) possible).words())));
    }

    private static boolean hasWords(String text, List<String> words) {
        if (words.size() == 1) {
            return text.equals(words.get(0));
        } else if (!text.startsWith(words.get(0))) {
            return false;
        }
        int at = 0;
        for (String word : words.subList(0, words.size() - 1)) {
            int found = text.indexOf(word, at);
            if (found < 0) {
                return false;
            }
            at = found + word.length();
        }
        return text.substring(at).endsWith(words.get(words.size() - 1));
    }

    private static String words(OutcomePattern.Possible possible) {
        if (possible instanceof OutcomePattern.Fixed fixed) {
            return ValueText.display(fixed.value());
        } else if (possible instanceof OutcomePattern.Labelled labelled) {
            return labelled.labels().stream().map(label -> label + ": ...").collect(Collectors.joining(", ", "{", "}"));
        } else if (possible instanceof OutcomePattern.OfKind any) {
            return any.kind().phrase();
        }
        return possible instanceof OutcomePattern.Place place
                ? place.path()
                : String.join("...", ((OutcomePattern.Words) possible).words());
    }
}
