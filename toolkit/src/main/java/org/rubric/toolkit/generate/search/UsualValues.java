package org.rubric.toolkit.generate.search;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.rubric.model.survey.Bounds;

/** Everyday values for what studies often ask, so that a case does not start from a height of 12. */
public final class UsualValues {
    private static final Pattern BIRTH = Pattern.compile("(?i)birth|brth|\\bdob\\b");
    private static final LocalDate BORN = LocalDate.of(1975, 5, 14);
    private static final List<Measure> MEASURES = List.of(
            new Measure("weight|\\bwt\\b", 72, 25, 250),
            new Measure("height|\\bht\\b", 168, 100, 230),
            new Measure("\\bage\\b", 47, 0, 120),
            new Measure("systolic|sysbp|\\bsbp\\b", 124, 50, 260),
            new Measure("diastolic|diabp|\\bdbp\\b", 78, 30, 160),
            new Measure("pulse|heart rate", 68, 25, 220),
            new Measure("temperature|\\btemp\\b", 37, 30, 110),
            new Measure("respirat", 16, 4, 70));

    private record Measure(Pattern name, double usual, Bounds plausible) {
        Measure(String name, double usual, double least, double most) {
            this(Pattern.compile(name, Pattern.CASE_INSENSITIVE), usual, new Bounds(least, most));
        }
    }

    private UsualValues() {}

    /**
     * The numbers for an input with this name.
     *
     * @param range the one that its design gives, open at the ends that it does not
     * @param named the constants that the rule compares it with
     * @param variety a different number for each input, so that a rule that reads the wrong one gives another result
     */
    public static Domain number(
            String name, int decimals, Bounds allowed, Bounds range, List<Object> named, int variety) {
        String words = name.replace('_', ' ');
        Measure measure = MEASURES.stream()
                .filter(each -> each.name().matcher(words).find() && range.contains(each.usual()))
                .findFirst()
                .orElse(null);
        double[] numbers = named.stream()
                .filter(Number.class::isInstance)
                .mapToDouble(Domain::position)
                .toArray();
        double lowest = Arrays.stream(numbers).min().orElse(1);
        double usual;
        if (measure != null) {
            usual = measure.usual() + variety % 3;
        } else if (Double.isFinite(range.least()) && Double.isFinite(range.most())) {
            usual = range.least() + (range.most() - range.least()) * (0.35 + 0.07 * (variety % 5));
        } else {
            usual = Math.max(
                    range.least(),
                    Math.min(range.most(), (numbers.length > 0 ? numbers[0] : 7) + 3 * (variety % 7) + 1));
        }
        // A last decimal that is not zero shows how a result is rounded.
        usual += decimals > 0 && range.contains(usual + 0.3) ? 0.3 : 0;
        double least = Double.isFinite(range.least())
                ? range.least()
                : measure != null ? measure.plausible().least() : lowest < 0 ? lowest - 1 : 0;
        double most = Double.isFinite(range.most()) || measure == null
                ? range.most()
                : measure.plausible().most();
        return Domain.number(usual, decimals, allowed, new Bounds(least, most));
    }

    /** The day for a date with this name, which is the one given unless it is a date of birth. */
    public static LocalDate day(String name, LocalDate otherwise) {
        return BIRTH.matcher(name).find() ? BORN : otherwise;
    }

    /** The first text that the rule compares an input with, or else one of its own. */
    public static Domain text(List<Object> named, int variety) {
        return Domain.text(named.stream()
                .filter(value -> value instanceof String text && !text.isBlank())
                .map(Object::toString)
                .findFirst()
                .orElse("Text " + (char) ('A' + variety % 26)));
    }
}
