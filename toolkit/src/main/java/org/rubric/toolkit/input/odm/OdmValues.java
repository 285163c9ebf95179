package org.rubric.toolkit.input.odm;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.ItemType;
import org.rubric.model.value.Kind;
import org.rubric.model.value.Numbers;

/** Reads a value as ODM writes it. */
final class OdmValues {
    /** A part that is left off, or that is a dash, is unknown. */
    private static final Pattern INCOMPLETE = Pattern.compile(
            "(\\d{4})(?:-(\\d\\d|-)(?:-(\\d\\d|-))?)?(?:T(\\d\\d|-)(?::(\\d\\d|-)(?::(\\d\\d(?:\\.\\d+)?|-))?)?(Z|[+-]\\d\\d:\\d\\d|-)?)?");

    private static final Pattern EXPONENT = Pattern.compile("[-+]?\\d+(\\.\\d*)?[eEdD][-+]?\\d{1,2}");

    private OdmValues() {}

    static Object parse(String text, ItemType type, ZoneId zone) {
        String value = text.strip();
        if (type.kind() == Kind.NUMBER && !Numbers.isNumeric(value)) {
            return type.parse(number(value), zone);
        } else if (type.kind().hasDate() && type.unknowns()) {
            return type.parse(withUnknowns(value), zone);
        }
        return type.codelist() == null ? type.parse(text, zone) : type.accept(value, zone);
    }

    /** ODM has no mark for thousands, so a comma is decimal. */
    static String number(String text) {
        String pointed = text.replace(',', '.');
        if (pointed.length() <= Numbers.MOST_WRITTEN
                && EXPONENT.matcher(pointed).matches()) {
            return new BigDecimal(pointed.replaceFirst("[dD]", "E")).toPlainString();
        }
        return Numbers.isNumeric(pointed) ? pointed : text;
    }

    private static String withUnknowns(String text) {
        Matcher parts = INCOMPLETE.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        String date = parts.group(1) + "-" + part(parts.group(2), "UN") + "-" + part(parts.group(3), "UN");
        return parts.group(4) == null
                ? date
                : date + "T" + part(parts.group(4), "UN") + ":" + part(parts.group(5), "UN") + ":"
                        + part(parts.group(6), "00") + part(parts.group(7), "");
    }

    private static String part(@Nullable String written, String unknown) {
        return written == null || written.equals("-") ? unknown : written;
    }
}
