package org.rubric.toolkit.input.table;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Notation.DecimalMark;
import org.rubric.model.value.Numbers;

/** Turns numbers with a decimal comma, grouped thousands or an exponent into plain digits with a point. */
final class NumberSpellings {
    private static final Pattern WITH_POINT = number("\\.", ",");
    private static final Pattern WITH_COMMA = number(",", ".");
    private static final Pattern NOT_DIGITS = Pattern.compile("\\D");

    private NumberSpellings() {}

    private static Pattern number(String mark, String otherMark) {
        return Pattern.compile("(?<sign>[-+\u2212]?)(?=" + mark + "?\\d)"
                + "(?<whole>\\d*|[1-9]\\d{0,2}(?<gap>[" + otherMark + " '\u2019\u202F])\\d{3}(?:\\k<gap>\\d{3}){0,5})"
                + "(?:" + mark + "(?<fraction>\\d+))?(?<exponent>[eE][-+]?\\d{1,3})?");
    }

    static Spelling<DecimalMark> of(String cell) {
        return Spelling.of(DecimalMark.POINT, plain(WITH_POINT, cell), DecimalMark.COMMA, plain(WITH_COMMA, cell));
    }

    private static @Nullable String plain(Pattern pattern, String cell) {
        Matcher number = pattern.matcher(cell);
        if (cell.length() > Numbers.MOST_WRITTEN || !number.matches()) {
            return null;
        }
        String plain = number.group("sign").replace('\u2212', '-')
                + NOT_DIGITS.matcher(number.group("whole")).replaceAll("")
                + (number.group("fraction") == null ? "" : "." + number.group("fraction"));
        String exponent = number.group("exponent");
        return exponent == null ? plain : new BigDecimal(plain + exponent).toPlainString();
    }

    /** Whether a plain number's point could part thousands, as in {@code 1.234}. */
    static boolean mayGroup(String plain) {
        int point = plain.indexOf('.');
        int first = plain.charAt(0) == '-' || plain.charAt(0) == '+' ? 1 : 0;
        return point == plain.length() - 4 && point > first && point <= first + 3 && plain.charAt(first) != '0';
    }
}
