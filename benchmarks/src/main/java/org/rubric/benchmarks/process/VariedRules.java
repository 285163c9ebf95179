package org.rubric.benchmarks.process;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Made-up rules in the idioms of real workbooks, for the forms of {@link VariedWorkbook}. In a formula, FORM is the rule's
 * form, OTHER is the next form, and N is a number that differs from rule to rule.
 */
final class VariedRules {
    private static final String QUERY = "Open Query";
    private static final String DERIVE = "Set Derived Value";
    private static final String CONSENT = "$SCR.V0.DM.IG.ICDAT";

    /** The target is an item, after its group if that is not IG. */
    record Idiom(String action, String target, String formula) {}

    /** For the forms at visits. */
    static final List<Idiom> AT_VISITS = List.of(
            new Idiom(
                    QUERY,
                    "REAS",
                    "#define done @Form.IG.PERF\n#define why @Form.IG.REAS\ndone = \"N\" && IsBlank(why)"),
            new Idiom(
                    QUERY,
                    "DAT",
                    "#define day @Form.IG.DAT\n#define visit @Event.event_date__v\nNot(IsBlank(day)) && Not(IsBlank(visit)) && day != visit"),
            new Idiom(
                    QUERY,
                    "DAT",
                    "#define day @Form.IG.DAT\n#define consent " + CONSENT
                            + "\n$SCR.V0.DM.submit_counter__v > 0 && day < consent"),
            new Idiom(
                    QUERY,
                    "PERF",
                    "#define Var @Event.OTHER.form_status__v\nVar = \"submitted__v\" && Not(@Event.OTHER.intentionally_left_blank__v)\n&& @Form.IG.PERF = \"N\" && @Event.OTHER.IG.PERF = \"Y\""),
            new Idiom(
                    QUERY,
                    "NUM",
                    "#define now @Form.IG.NUM\n#define before @PreviousEvent.FORM.IG.NUM\nAbs(now - before) > N"),
            new Idiom(
                    QUERY,
                    "DTC",
                    "#define at @Form.IG.DTC\n#define dose $SCR.V0.DM.IG.DOSEDTC\nIf(Right(at, 4) = \"UNKZ\", MaxDate(at) < DateValue(dose, @Site.timezone__v), MinDateTime(at) < dose - Minutes(N))"),
            new Idiom(
                    QUERY,
                    "CAT",
                    "#define COUNT @Form.ROW[*].GRADE\nCountIf(\"3\", COUNT) >= 2 && @Form.IG.CAT != \"C\""),
            new Idiom(
                    QUERY,
                    "ROW/SIZE",
                    "@Form.ROW.SIZE > @Form.ROW[-1].SIZE * 2 || (@Form.ROW.GRADE = \"4\" && IsBlank(@Form.ROW.SIZE))"),
            new Idiom(
                    QUERY,
                    "PERF",
                    "@Form.IG.PERF = \"Y\" && @Form.intentionally_left_blank__v = false\n&& (IsBlank(@Form.IG.NUM) || IsBlank(@Form.IG.DAT)) && Not(@Form.IG.NUM.intentionally_left_blank__v)"),
            new Idiom(
                    QUERY,
                    "CAT",
                    "(@Form.IG.CAT = \"A\" || @Form.IG.CAT = \"B\") && $SCR.V0.DM.IG.SEX = \"F\"\n&& Not(FindValue(\"Y\", $LOGS.LOG.L0[*].IG.SER))"),
            new Idiom(QUERY, "WT", "#define bmi @Form.IG.D1\nbmi >= N + 18 && IsBlank(@Form.IG.NOTE)"),
            new Idiom(
                    QUERY,
                    "DAT",
                    "@Event.name__v = \"V3\" && Not(InWindow(@Form.IG.DAT, @Var.randomized, Days(N), Days(N + 6), false, false))"),
            new Idiom(DERIVE, "D1", "Round(@Form.IG.WT / Power($SCR.V0.DM.IG.HEIGHT / 100, 2), 1)"),
            new Idiom(
                    DERIVE,
                    "D2",
                    "#define day @Form.IG.DAT\n#define start $SCR.V0.DM.IG.RANDDAT\nIf(IsBlank(day) || IsBlank(start), \"\", If(day >= start, day - start + 1, day - start))"),
            new Idiom(DERIVE, "D3", "Sum(NoBlanks(@Form.ROW[*].SIZE))"),
            new Idiom(
                    DERIVE,
                    "D4",
                    "If(@Form.IG.D3 > N + 20 && @Form.IG.PERF = \"Y\", \"HIGH\", If(@Form.IG.D3 > 5, \"MID\", \"LOW\"))"),
            new Idiom(DERIVE, "D5", "Case(@Form.IG.CAT, \"A\", 1, \"B\", 2.5, \"C\", 4, 0) * @Form.IG.NUM"),
            new Idiom(
                    DERIVE,
                    "D6",
                    "Text(@Form.IG.NUM - First(GetAllMatches(\"2\", @Form.ROW[*].GRADE, @Form.ROW[*].SIZE)))"),
            new Idiom(
                    QUERY,
                    "NOTE",
                    "@Form.IG.D4 = \"HIGH\" && (Length(@Form.IG.NOTE) < 5 || Left(@Form.IG.NOTE, 3) != \"SEE\")"),
            new Idiom(
                    QUERY, "TIM", "@Form.IG.DAT = @Event.OTHER.IG.DAT && @Form.IG.TIM - @Event.OTHER.IG.TIM > N + 30"));

    /** For the repeating forms of the log. */
    static final List<Idiom> IN_LOGS = List.of(
            new Idiom(
                    QUERY,
                    "END",
                    "#define start @Form.IG.START\n#define end @Form.IG.END\nNot(IsBlank(start)) && Not(IsBlank(end)) && MaxDate(end) < MinDate(start)"),
            new Idiom(QUERY, "START", "MaxDate(@Form.IG.START) < " + CONSENT + " - N"),
            new Idiom(
                    QUERY,
                    "END",
                    "(@Form.IG.ONGO = true && Not(IsBlank(@Form.IG.END))) || (@Form.IG.ONGO = false && IsBlank(@Form.IG.END))"),
            new Idiom(QUERY, "TERM", "HasDuplicates(@Form[*].IG.TERM, @Form[*].IG.START)"),
            new Idiom(QUERY, "START", "@Form.sequence__v > 1 && MinDate(@Form.IG.START) <= MaxDate(@Form[-1].IG.END)"),
            new Idiom(QUERY, "SER", "@Form.IG.SER = \"Y\" && @Form/OTHER.count__v = 0"),
            new Idiom(QUERY, "START", "MinDate(@Form.IG.START) > MaxDate(@Form/OTHER.IG.END) + Days(N)"),
            new Idiom(
                    QUERY,
                    "GRADE",
                    "Value(@Form.IG.GRADE) >= 4 && @Form.IG.SER != \"Y\" && @Form.IG.GRADE != @Form.IG.GRADE.previous_submit_value__v"),
            new Idiom(
                    QUERY,
                    "START",
                    "MinDate(@Form.IG.START) > Max($CYC[*].C1.event_date__v) + 30 && @Casebook.subject_status__v != \"Withdrawn\""),
            new Idiom(QUERY, "END", "MinDate(@Form.IG.END) > Today() - N && @Form.IG.GRADE = \"5\""),
            new Idiom(
                    QUERY,
                    "SER",
                    "FindValue(@Form.IG.GRADE, \"3\", \"4\", \"5\") && Not(FindValue(\"Y\", $CYC[*].C1.F0.IG.PERF))"),
            new Idiom(
                    QUERY,
                    "TERM",
                    "Find(\"DEATH\", Upper(@Form.IG.TERM)) > 0 && $END.EOS.F1.form_status__v != \"submitted__v\""),
            new Idiom("Send Email", "", "@Form.IG.SER = \"Y\" && @Form.IG.SER.has_value_changed__v"),
            new Idiom(DERIVE, "D1", "MaxDate(@Form.IG.END) - MinDate(@Form.IG.START) + 1"),
            new Idiom(DERIVE, "D2", "Floor((MinDate(@Form.IG.START) - $SCR.V0.DM.IG.BRTHDAT) / 365.25)"),
            new Idiom(DERIVE, "D3", "@Form.sequence__v"),
            new Idiom(
                    DERIVE,
                    "D4",
                    "If(Right(@Form.IG.START, 2) = \"UN\", \"PARTIAL\", Text(MinDate(@Form.IG.START), \"dd-mmm-yyyy\"))"),
            new Idiom(DERIVE, "D5", "CountIf(@Form.IG.TERM, @Form[*].IG.TERM)"),
            new Idiom(DERIVE, "D6", "Concat(@Form.IG.TERM, \" \", @Form.IG.GRADE)"),
            new Idiom(QUERY, "END", "@Form.IG.D1 > N + 60 && @Form.IG.D2 < 18"));

    /** A rule of 37 defines: one of the criteria is not met. */
    static final Idiom ELIGIBILITY = new Idiom(
            QUERY,
            "PERF",
            IntStream.range(0, VariedWorkbook.CRITERIA)
                            .mapToObj(i -> "#define c" + i + " $SCR.V0.DM.IG.C" + i + "\n")
                            .collect(Collectors.joining())
                    + "#define done @Form.IG.PERF\ndone = \"Y\" && "
                    + IntStream.range(0, VariedWorkbook.CRITERIA)
                            .mapToObj(i -> "c" + i + (i % 2 == 0 ? " = \"N\"" : " = \"Y\""))
                            .collect(Collectors.joining(" || ", "(", ")")));

    private VariedRules() {}
}
