package org.rubric.toolkit.generate.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Builtin;
import org.rubric.check.Term;
import org.rubric.check.signal.SignalTerm;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.model.value.ListValue;

/** Proposes values for one input: those that a condition names or has just seen, and those that the design offers. */
final class Candidates {
    private static final int MOST_SEEN = 12;
    private static final int MOST_CHOICES = 24;
    private static final int MOST_PIECES = 3;
    private static final int MOST_PADDING = 20;
    private static final String FILLER = "1";

    private final Set<Object> seen = new LinkedHashSet<>();
    private final Set<Object> named;
    private final boolean takesTextApart;

    /** Takes the terms of a condition, and a run that shows their values. */
    Candidates(List<Term> terms, Trial trial) {
        terms.forEach(term -> Terms.constants(term).forEach(this::see));
        named = new LinkedHashSet<>(seen);
        for (Term term : terms) {
            trial.runsOf(term).forEach(run -> see(run.value(term)));
        }
        takesTextApart = terms.stream()
                .anyMatch(term -> term instanceof SignalTerm.Applied
                        || (term instanceof Term.Call call
                                && (call.function().topic() == Builtin.Topic.TEXT
                                        || call.function().topic() == Builtin.Topic.MATH
                                        || call.function() == Builtin.IS_NUMBER
                                        || call.function() == Builtin.INCLUDES)));
    }

    private void see(@Nullable Object value) {
        if (value instanceof ListValue list) {
            list.asList().forEach(this::see);
        } else if (value != null && !Blank.is(value) && !(value instanceof Boolean)) {
            seen.add(value);
        }
    }

    /** The likeliest first. A blank is not among them. */
    Set<Object> of(Domain domain, @Nullable Object current) {
        Set<Object> values = new LinkedHashSet<>();
        boolean isText = domain.kind() == Kind.TEXT;
        seen.stream()
                .filter(value -> !isText || takesTextApart || value instanceof String)
                .flatMap(value -> Stream.ofNullable(domain.like(value)))
                .distinct()
                .limit(domain.isClosed() ? MOST_CHOICES : MOST_SEEN)
                .forEach(values::add);
        values.add(domain.usual());
        domain.choices().stream().limit(MOST_CHOICES).forEach(values::add);
        if (isText && !domain.isClosed()) {
            values.add("Other");
            if (takesTextApart) {
                if (current instanceof String text) {
                    addOverwritten(text, values);
                }
                addTexts(values);
            }
        } else if (current != null) {
            values.addAll(domain.withUnknowns(current).values());
            Stream.of(1, -1)
                    .flatMap(steps -> Stream.ofNullable(domain.shifted(current, steps, false)))
                    .forEach(values::add);
        }
        if (domain.kind() == Kind.NUMBER && !domain.isClosed()) {
            Stream.of(0.0, domain.allowed().least(), domain.allowed().most())
                    .filter(end -> domain.plausible().contains(end))
                    .flatMap(end -> Stream.ofNullable(domain.like(end)))
                    .forEach(values::add);
        }
        values.remove(current);
        values.remove("");
        return values;
    }

    /** Changes one part of a text and keeps the rest, so that a format such as R01-123 is met piece by piece. */
    private void addOverwritten(String text, Set<Object> values) {
        List<Integer> positions = named.stream()
                .flatMap(value -> value instanceof Long number && number > 0 && number <= text.length()
                        ? Stream.of(number.intValue())
                        : Stream.empty())
                .toList();
        List<String> pieces = named.stream()
                .flatMap(value -> value instanceof String piece && !piece.isEmpty() ? Stream.of(piece) : Stream.empty())
                .limit(MOST_PIECES)
                .toList();
        for (String piece : pieces) {
            values.add(overwritten(text, 0, piece));
            values.add(overwritten(text, Math.max(0, text.length() - piece.length()), piece));
            positions.forEach(position -> values.add(overwritten(text, position - 1, piece)));
            named.stream()
                    .filter(Long.class::isInstance)
                    .forEach(number ->
                            LongStream.of(0, 1, -1).forEach(step -> values.add(piece + ((Long) number + step))));
        }
        for (int count : positions) {
            for (String piece : List.of(FILLER.repeat(count), "A".repeat(count))) {
                values.add(overwritten(text, 0, piece));
                values.add(overwritten(text, text.length() - count, piece));
            }
        }
    }

    private static String overwritten(String text, int start, String piece) {
        return (text.substring(0, start) + piece + text.substring(Math.min(text.length(), start + piece.length())))
                .strip();
    }

    /** Texts that hold the ones seen: at the start, at the end, at each position that is named, and all together. */
    private void addTexts(Set<Object> values) {
        List<String> texts = seen.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .limit(MOST_SEEN)
                .toList();
        values.addAll(List.of("12", "A", "a b"));
        for (String text : texts.subList(0, Math.min(3, texts.size()))) {
            values.addAll(List.of(text + FILLER, FILLER + text));
            for (Object value : seen) {
                if (value instanceof Long position && position > 2 && position <= MOST_PADDING) {
                    values.add(FILLER.repeat(position.intValue() - 1) + text + FILLER);
                }
            }
        }
        if (texts.size() > 1) {
            values.add(String.join(" ", texts));
        }
    }
}
