package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small rules that an author may well write, each with its right result. The results are model-labelled. */
class RuleCasesTest {
    private static final Path CASES = Folder.RESOURCES.resolve("rule-cases");

    /** Runs a command, in which a word that names a file of the case stands for that file. */
    private static Execution execute(String name, String command) {
        Path folder = CASES.resolve(name);
        return Execution.of(Stream.of(command.split(" +"))
                .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word)
                .toArray());
    }

    private static String joined(Execution execution, Function<Map<String, Object>, String> text) {
        return execution.records().stream().map(text).collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            status               | study.yaml data.jsonl       | rule           | screening, other_spelling, typo
            deviation            | study.yaml data.jsonl       | target         | $G.V1.VS, $G.V2.VS, $G.V3.VS
            skipped-item         | survey.json answers.csv     | value          | 2.66666666666667
            prorate              | scale.survey.json answers.csv | value        | 6, 3, 6, 8, 3, 8
            prorate              | collection.yaml submissions.jsonl | outputs  | null, null, null, {Total=6}
            validations          | s.survey.json a.csv         | subject rule   | 1 dry, 2 not_more, 2 dry
            site-clock           | study.yaml data.jsonl       | message        | You entered 05-Jan 17:00; Hour() 19; Hour(Now(site)) 19
            mail-dates           | study.yaml data.jsonl       | message        | On 2024-03-05 at 2024-03-05T07:30:00+09:00
            json-extra           | journey.yaml events.jsonl   | rule value     | go b
            codelist-number      | study.yaml ae.csv           | subject action | 1 query
            status-left-blank    | collection.yaml subs.jsonl  | rule           | total, dry
            trigger-range        | collection.yaml subs.jsonl  | rule           | total, r, l, total, r, total, l
            journey-autofill     | journey.yaml e.jsonl        | value          | b, Hi {recipientFirstName}, this is {appName}.
            """)
    void aRunGivesTheRightOutcomes(String name, String files, String fields, String outcomes) {
        Execution run = execute(name, "run " + files + " --format jsonl --now 2024-01-06T03:00Z");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(joined(
                        run,
                        outcome -> Stream.of(fields.split(" "))
                                .map(field -> String.valueOf(outcome.get(field)))
                                .collect(Collectors.joining(" "))))
                .isEqualTo(outcomes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            status                   | study.yaml           | unknown-status, unknown-status
            skipped-item             | survey.json          | skipped-block, unsupported-function, vendor-limit
            datetime-beside-date     | study.yaml           | datetime-beside-date
            unrelated-lists          | study.yaml           | unrelated-lists
            related-fields           | study.yaml           | related-field, vendor-limit, vendor-limit
            substitute               | study.yaml           | vendor-limit
            codelist-number          | study.yaml           | codelist-number
            reference-capital-status | collection.yaml      | ''
            journey-autofill         | journey.yaml         | ''
            yaml-directive           | journey.yaml         | ''
            vendor-limits            | study.yaml           | disable-controller, status-date, vendor-limit, vendor-limit, vendor-limit, vendor-limit, vendor-limit
            vendor-limits            | no-label.survey.json | vendor-limit
            trigger-range            | collection.yaml      | vendor-limit, vendor-limit
            braces                   | study.yaml           | single-braces
            braces                   | journey.yaml         | placeholder
            long-integer             | kit.formula          | lost-digits
            """)
    void checkGivesTheRightWarningsAndNoError(String name, String file, String codes) {
        Execution check = execute(name, "check " + file + " --format jsonl");

        assertThat(check.status()).isZero();
        assertThat(joined(check, problem -> String.valueOf(problem.get("code"))).split(", "))
                .containsExactlyInAnyOrder(codes.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prorate              | run scale.survey.json answers.csv | 0 | use answered.NAME
            datetime-beside-date | run study.yaml f.csv              | 0 | write SiteDateValue(@Form.F.DOSE)
            never-added-form     | run study.yaml data.jsonl         | 0 | 1 dynamic form that no rule adds for that subject: PREG (1)
            long-integer         | run kit.formula data.jsonl        | 0 | Put a long identifier in quotes
            validations          | check broken.survey.json          | 1 | rule not_more
            messages             | check study.yaml                  | 1 | expected one of boolean, codelist, date
            messages             | check study.yaml                  | 1 | as in {target:
            messages             | check study.yaml                  | 1 | write "1"
            data-key             | eval $value__v --data data.json   | 1 | write the key
            blank-in-test        | test study.test.yaml              | 0 | 1 passed
            tests                | test empty.test.yaml              | 0 | 2 passed
            tests                | test short.test.yaml              | 0 | 2 passed
            aliases              | test aliases.test.yaml            | 2 | the aliases in this file repeat more values than the limit
            """)
    void aCommandSaysWhatTheAuthorNeedsToKnow(String name, String command, int status, String words) {
        Execution execution = execute(name, command);

        assertThat(execution.out() + execution.err()).contains(words);
        assertThat(execution.status()).isEqualTo(status);
    }
}
