package org.rubric.benchmarks.calls;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** The rules as a programmer would write them with no engine. */
public final class PlainJava {
    private PlainJava() {}

    static Predicate<Visit> onBean(Check check) {
        return switch (check) {
            case LIMITS ->
                visit -> visit.position().equals("SUPINE") && (visit.systolic() > 140 || visit.diastolic() > 90);
            case NUMERIC ->
                visit -> isObese(visit.weight(), visit.height()) || hasChanged(visit.weight(), visit.previous());
            case DATES -> visit -> isOutsideWindow(visit.onset(), visit.dosed());
            case TEXT -> visit -> needsCoding(visit.term());
            case SETS -> visit -> isSickWithoutFever(visit.value());
            case SCORE -> visit -> score(visit.age(), visit.systolic(), visit.diabetes(), visit.stroke()) >= 2;
            case AGGREGATE -> visit -> mean(visit.readings()) > 140;
        };
    }

    @SuppressWarnings("NullAway") // Each map has the members of its rule.
    static Predicate<Map<String, Object>> onMap(Check check) {
        return switch (check) {
            case LIMITS ->
                row -> row.get("position").equals("SUPINE")
                        && ((int) row.get("systolic") > 140 || (int) row.get("diastolic") > 90);
            case NUMERIC ->
                row -> {
                    double weight = (double) row.get("weight");
                    return isObese(weight, (int) row.get("height")) || hasChanged(weight, (double) row.get("previous"));
                };
            case DATES -> row -> isOutsideWindow((LocalDate) row.get("onset"), (LocalDate) row.get("dosed"));
            case TEXT -> row -> needsCoding((String) row.get("term"));
            case SETS -> row -> isSickWithoutFever((String) row.get("value"));
            case SCORE ->
                row -> score((int) row.get("age"), (int) row.get("systolic"), (boolean) row.get("diabetes"), (boolean)
                                row.get("stroke"))
                        >= 2;
            case AGGREGATE -> row -> mean((List<?>) row.get("readings")) > 140;
        };
    }

    static boolean isObese(double weight, int height) {
        double metres = height / 100.0;
        return Math.round(weight / (metres * metres) * 10) > 300;
    }

    static boolean hasChanged(double weight, double previous) {
        return Math.abs(weight - previous) / previous >= 0.1;
    }

    static boolean isOutsideWindow(LocalDate onset, LocalDate dosed) {
        long days = onset.toEpochDay() - dosed.toEpochDay();
        return days < 0 || days > 30;
    }

    static boolean needsCoding(String term) {
        return term.toLowerCase(Locale.ROOT).contains("pain") || term.length() > 24;
    }

    static boolean isSickWithoutFever(String set) {
        return (has(set, "nausea") || has(set, "vomiting")) && !has(set, "fever");
    }

    /** Every peer calls this, for none has sets in text. */
    public static boolean has(String set, String member) {
        for (int at = set.indexOf(member); at >= 0; at = set.indexOf(member, at + 1)) {
            int end = at + member.length();
            if ((at == 0 || set.charAt(at - 1) == '|') && (end == set.length() || set.charAt(end) == '|')) {
                return true;
            }
        }
        return false;
    }

    static int score(int age, int systolic, boolean diabetes, boolean stroke) {
        return (age >= 75 ? 2 : age >= 65 ? 1 : 0) + (systolic > 140 ? 1 : 0) + (diabetes ? 1 : 0) + (stroke ? 2 : 0);
    }

    /** Every peer calls this, for none has a mean built in. */
    public static double mean(List<?> numbers) {
        double sum = 0;
        for (Object number : numbers) {
            sum += ((Number) number).doubleValue();
        }
        return sum / numbers.size();
    }
}
