package org.rubric.model.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** The number formats of {@code Text}: those of {@link DecimalFormat}, applied to the decimal that a number stands for. */
public final class NumberFormats {
    private static final DecimalFormatSymbols SYMBOLS = DecimalFormatSymbols.getInstance(Locale.ROOT);

    private NumberFormats() {}

    public static String format(double number, String pattern) {
        boolean scientific = pattern.equals("E");
        DecimalFormat format;
        try {
            format = new DecimalFormat(scientific ? "0.###E0" : pattern, SYMBOLS);
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException(
                    InvalidValueException.quote(pattern) + " is not a number format such as 0.00 or #,###");
        }
        format.setRoundingMode(scientific ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP);
        BigDecimal decimal = Numbers.decimal(number);
        String unsigned = format.format(decimal.abs());
        return decimal.signum() >= 0 || unsigned.equals(format.format(BigDecimal.ZERO))
                ? unsigned
                : format.format(decimal);
    }
}
