package org.rubric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import org.rubric.api.Rubric;
import org.rubric.model.value.Numbers;
import org.rubric.nodes.Arithmetic;

/** Holds arithmetic to {@link BigDecimal}. */
class NumberPropertiesTest {
    private static final Rubric RUBRIC = Rubric.create();
    private static final Map<String, org.rubric.api.Rule> RULES = new HashMap<>();

    @AfterContainer
    static void close() {
        RUBRIC.close();
    }

    @Provide
    Arbitrary<BigDecimal> measurements() {
        return Arbitraries.integers()
                .between(-9_999_999, 9_999_999)
                .flatMap(
                        digits -> Arbitraries.integers().between(0, 4).map(scale -> BigDecimal.valueOf(digits, scale)));
    }

    /** Each rule is compiled once, so that its nodes see longs and doubles by turns. */
    private static Object evaluate(String formula, Object a, Object b) {
        return RULES.computeIfAbsent(formula, text -> RUBRIC.compile(text).orElseThrow())
                .evaluate(Map.of("a", a, "b", b));
    }

    private static BigDecimal decimal(String formula, Object a, Object b) {
        return new BigDecimal((String) evaluate("Text(" + formula + ")", a, b));
    }

    @Property(seed = "1")
    void operatorsGiveWhatDecimalsGive(@ForAll("measurements") BigDecimal a, @ForAll("measurements") BigDecimal b) {
        assertThat(decimal("a + b", a, b)).isEqualByComparingTo(a.add(b));
        assertThat(decimal("a - b", a, b)).isEqualByComparingTo(a.subtract(b));
        assertThat(decimal("a * b", a, b)).isEqualByComparingTo(a.multiply(b));
        assertThat(decimal("a + b - a", a, b)).isEqualByComparingTo(b);
        assertThat(evaluate("a < b", a, b)).isEqualTo(a.compareTo(b) < 0);
        if (b.signum() != 0) {
            assertThat(decimal("a % b", a, b)).isEqualByComparingTo(a.remainder(b));
            assertThat(evaluate("a / b * b = a", a, b)).isEqualTo(true);
        }
    }

    @Property(seed = "6", tries = 5_000)
    void decimalsOfAnySizeAddUpExactly(
            @ForAll("measurements") BigDecimal a,
            @ForAll("measurements") BigDecimal b,
            @ForAll @IntRange(min = -25, max = 20) int exponent) {
        BigDecimal x = a.scaleByPowerOfTen(exponent);
        BigDecimal y = b.scaleByPowerOfTen(exponent);
        assertThat(Arithmetic.add(x.doubleValue(), y.doubleValue()) + 0.0)
                .isEqualTo(x.add(y).doubleValue());
    }

    @Property(seed = "2")
    void roundingGoesByTheDecimal(
            @ForAll("measurements") BigDecimal a, @ForAll @IntRange(min = -3, max = 5) int places) {
        assertThat(decimal("Round(a, b)", a, places)).isEqualByComparingTo(a.setScale(places, RoundingMode.HALF_UP));
        assertThat(decimal("Floor(a * 100)", a, 0))
                .isEqualByComparingTo(a.movePointRight(2).setScale(0, RoundingMode.FLOOR));
        assertThat(decimal("Ceiling(a * 100)", a, 0))
                .isEqualByComparingTo(a.movePointRight(2).setScale(0, RoundingMode.CEILING));
    }

    @Property(seed = "3", tries = 100)
    void noiseDoesNotBuildUpInALongSum(
            @ForAll("measurements") BigDecimal term, @ForAll @IntRange(min = 1, max = 3000) int times) {
        BigDecimal total = term.multiply(BigDecimal.valueOf(times));
        assertThat(evaluate("Sum(a) = b", Collections.nCopies(times, term), total))
                .isEqualTo(true);
    }

    @Property(seed = "40", tries = 5_000)
    void aFractionIsWrittenAsItsFifteenDigits(
            @ForAll long bits,
            @ForAll @IntRange(min = 1, max = 17) int digits,
            @ForAll @IntRange(min = -6, max = 9) int exponent) {
        double number = new BigDecimal((new SplittableRandom(bits).nextDouble() - 0.5) * Math.pow(10, exponent))
                .round(new MathContext(digits))
                .doubleValue();
        BigDecimal expected = new BigDecimal(number).round(new MathContext(Numbers.DIGITS));
        assertThat(Numbers.decimal(number)).isEqualByComparingTo(expected);
        assertThat(Numbers.text(number)).isEqualTo(expected.stripTrailingZeros().toPlainString());
    }

    @Property(seed = "4", tries = 20_000)
    void roundingWithoutAllocationEqualsRoundingWithDecimals(
            @ForAll long bits,
            @ForAll @IntRange(min = -30, max = 30) int exponent,
            @ForAll @IntRange(min = -25, max = 25) int places) {
        double number = (new SplittableRandom(bits).nextDouble() - 0.5) * Math.pow(10, exponent);
        assertThat(Arithmetic.round(number, places) + 0.0).isEqualTo(Numbers.round(number, places));
        assertThat(Arithmetic.significant(number) + 0.0)
                .isEqualTo(Numbers.decimal(number).doubleValue());
    }

    @Property(seed = "5", tries = 5_000)
    void roundingNearAHalfEqualsRoundingWithDecimals(
            @ForAll long bits,
            @ForAll @IntRange(min = 1, max = 14) int digits,
            @ForAll @IntRange(min = 0, max = 22) int places) {
        SplittableRandom random = new SplittableRandom(bits);
        double half = (Math.floor((random.nextDouble() - 0.5) * Math.pow(10, digits)) + 0.5) / Math.pow(10, places);
        double number = half + Math.ulp(half) * random.nextInt(-60, 60);
        assertThat(Arithmetic.round(number, places) + 0.0).isEqualTo(Numbers.round(number, places));
    }
}
