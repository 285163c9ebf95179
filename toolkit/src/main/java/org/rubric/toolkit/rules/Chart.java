package org.rubric.toolkit.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Counts to be drawn as bars.
 *
 * @param filter the column of findings in which a bar's label can be looked for; empty for none
 * @param isHistogram whether the bars are neighbouring ranges of a number
 */
public record Chart(String title, String filter, boolean isHistogram, List<Bar> bars) {
    private static final int MOST_VALUES = 30;
    private static final int BINS = 15;
    private static final int MOST_TICKS = 11;

    /** One label and its count. */
    public record Bar(String label, long count) {}

    /** In the order given. */
    public static Chart of(String title, Map<String, Long> counts) {
        return new Chart(
                title,
                "",
                false,
                counts.entrySet().stream()
                        .map(count -> new Bar(count.getKey(), count.getValue()))
                        .toList());
    }

    /** Largest first. */
    public static Chart ranking(String title, String filter, Stream<String> labels) {
        Map<String, Long> counts = labels.filter(label -> !label.isEmpty())
                .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
        return new Chart(
                title,
                filter,
                false,
                of(title, counts).bars.stream()
                        .sorted(Comparator.comparingLong(Bar::count).reversed())
                        .toList());
    }

    /**
     * Has a bar for each whole number if there are few, and otherwise a bar for each of some equal ranges with round
     * bounds.
     */
    public static Chart distribution(String title, List<BigDecimal> values) {
        BigDecimal least = Collections.min(values);
        BigDecimal range = Collections.max(values).subtract(least);
        if (range.signum() == 0) {
            return of(title, Map.of(plain(least), (long) values.size()));
        }
        boolean whole =
                values.stream().allMatch(value -> value.stripTrailingZeros().scale() <= 0);
        boolean single = whole && range.compareTo(BigDecimal.valueOf(MOST_VALUES)) <= 0;
        BigDecimal width =
                single ? BigDecimal.ONE : roundUp(range.divide(BigDecimal.valueOf(BINS), MathContext.DECIMAL64));
        BigDecimal start = least.divide(width, 0, RoundingMode.FLOOR).multiply(width);
        TreeMap<Integer, Long> counts = new TreeMap<>();
        values.forEach(value -> counts.merge(
                value.subtract(start).divide(width, 0, RoundingMode.FLOOR).intValue(), 1L, Long::sum));
        List<Bar> bars = new ArrayList<>();
        for (int bin = 0; bin <= counts.lastKey(); bin++) {
            BigDecimal from = start.add(width.multiply(BigDecimal.valueOf(bin)));
            BigDecimal next = from.add(width);
            String to = single ? "" : whole ? " to " + plain(next.subtract(BigDecimal.ONE)) : " to <" + plain(next);
            bars.add(new Bar(plain(from) + to, counts.getOrDefault(bin, 0L)));
        }
        return new Chart(title, "", true, bars);
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static BigDecimal roundUp(BigDecimal width) {
        return Stream.of(1, 2, 5, 10)
                .map(step -> BigDecimal.valueOf(step).scaleByPowerOfTen(width.precision() - width.scale() - 1))
                .filter(round -> round.compareTo(width) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** What a histogram's axis shows under a bar: where it starts, under as many bars as there is room for. */
    public String tick(int bar) {
        return bar % (bars.size() / MOST_TICKS + 1) == 0 ? bars.get(bar).label().replaceFirst(" .*", "") : "";
    }

    /** A bar's length, from 0 to 100. */
    public long percent(Bar bar) {
        long most = bars.stream().mapToLong(Bar::count).max().orElse(0);
        return bar.count == 0 ? 0 : Math.max(1, 100 * bar.count / most);
    }
}
