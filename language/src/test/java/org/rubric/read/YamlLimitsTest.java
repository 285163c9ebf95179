package org.rubric.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

class YamlLimitsTest {
    /** The errors of a file in which each line repeats the one before it so many times. */
    private static List<String> errors(int lines, int repeats) {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < lines; i++) {
            yaml.append("a%d: &a%1$d [%s]\n"
                    .formatted(i, String.join(",", Collections.nCopies(repeats, "*a" + (i - 1)))));
        }
        Diagnostics diagnostics = new Diagnostics();
        YamlParser.parse(SourceText.of("a.yaml", yaml.toString()), diagnostics);
        return diagnostics.list().stream().map(Diagnostic::message).toList();
    }

    @Test
    void aliasesMayRepeatOnlySoMuch() {
        assertThat(errors(5, 10)).isEmpty();
        assertThat(errors(12, 10))
                .containsExactly("the aliases in this file repeat more values than the limit of 1,000,000");
    }

    @Test
    void levelsReachedThroughAliasesCountToo() {
        assertThat(errors(200, 1)).isEmpty();
        assertThat(errors(300, 1)).singleElement().asString().contains("deeper than the limit of 256");
    }

    @Test
    void aDirectiveMayStandBeforeTheFirstKey() {
        String journey = "%YAML 1.2\n---\njourney: j\nstart: a\nstates: {a: {}}\n";
        assertThat(RuleFileKind.detect("j.yaml", journey)).isEqualTo(RuleFileKind.JOURNEY);
        try (Context context = Context.create("rubric")) {
            assertThat(context.eval("rubric", journey).getMember("name").asString())
                    .isEqualTo("j");
        }
    }
}
