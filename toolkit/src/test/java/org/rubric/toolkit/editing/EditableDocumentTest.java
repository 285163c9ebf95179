package org.rubric.toolkit.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rubric.syntax.SourceText;

class EditableDocumentTest {
    private static final String STUDY = """
            study: S  # the name
            rules:
              # Checks the first thing.
              first:
                form: VS  # vital signs
                when: |  # the condition
                  #define a @Form.A.A
                  a > 1

                query: {target: "@Form.A.A", message: Too high.}

              second:
                when: a > 2  # why
                disable:
                  - $A  # one
                  - $B  # two
                do: [add_card: "12"]
            # The end.
            """;

    private static final String SURVEY = """
            {
              // A comment.
              "scores": [
                {
                  "name": "a", // first
                  "display": true,
                  "function": "1" /* one */
                },
                { "name": "b", "function": "2" } // second
              ]
            }
            """;

    private static EditableDocument yaml(String text) {
        return EditableDocument.of(SourceText.of("study.yaml", text), false);
    }

    private static EditableDocument json() {
        return EditableDocument.of(SourceText.of("survey.json", SURVEY), true);
    }

    private static String put(String path, Object value) {
        return yaml(STUDY).put(List.of(path.split("/")), value).source().text();
    }

    @Test
    void aBlockKeepsItsHeaderAndItsOtherLines() {
        assertThat(put("rules/first/when", "#define a @Form.A.A\na > 5")).isEqualTo(STUDY.replace("a > 1", "a > 5"));
    }

    @Test
    void aValueInBracesIsQuotedOnlyIfItMustBe() {
        assertThat(put("rules/first/query/message", "High")).isEqualTo(STUDY.replace("Too high.", "High"));
        assertThat(put("rules/first/query/message", "High, {{a}}"))
                .isEqualTo(STUDY.replace("Too high.", "\"High, {{a}}\""));
    }

    @Test
    void aCommentStaysWhenItsValueGrowsToSeveralLines() {
        assertThat(put("rules/second/when", "a\n> 3"))
                .isEqualTo(STUDY.replace("a > 2  # why", "|-  # why\n      a\n      > 3"));
    }

    @Test
    void aNewRuleFollowsTheLastWithTheSameSpacing() {
        assertThat(put("rules/third", Map.of("when", "@Form.A.A")))
                .isEqualTo(STUDY.replace("# The end.", "\n  third:\n    when: \"@Form.A.A\"\n# The end."));
    }

    @Test
    void anElementIsRemovedWithItsOwnComment() {
        assertThat(put("rules/second/disable", List.of("$B"))).isEqualTo(STUDY.replace("      - $A  # one\n", ""));
    }

    @Test
    void aKeyIsRenamedInItsPlace() {
        assertThat(yaml(STUDY).rename(List.of("rules", "first"), "one").source().text())
                .isEqualTo(STUDY.replace("first:", "one:"));
    }

    @Test
    void aMissingSectionIsAddedWithTheLineBreaksOfTheFile() {
        assertThat(yaml("study: S\r\n")
                        .put(List.of("rules", "r", "when"), "a\nb")
                        .source()
                        .text())
                .isEqualTo("study: S\r\nrules:\r\n  r:\r\n    when: |-\r\n      a\r\n      b\r\n");
    }

    @Test
    void aValueThatAnAnchorSharesIsNotChangedForItsOtherUsers() {
        EditableDocument shared = yaml("a: &both {x: 1}\nb: *both\n");
        assertThat(shared.put(List.of("b", "x"), "2").source().text()).isEqualTo("a: &both {x: 1}\nb:\n  x: 2\n");
        assertThat(shared.put(List.of("a", "x"), "2").get(List.of("b", "x"))).isEqualTo("1");
    }

    @Test
    void jsonKeepsItsCommentsAndCommas() {
        assertThat(json().put(List.of("scores", 0, "function"), "\"x\"")
                        .source()
                        .text())
                .isEqualTo(SURVEY.replace("\"1\"", "\"\\\"x\\\"\""));
        assertThat(json().put(List.of("scores", 2), Map.of("display", false))
                        .source()
                        .text())
                .isEqualTo(SURVEY.replace("} // second", "}, // second\n    { \"display\": false }"));
        assertThat(json().put(List.of("scores", 0), Map.of("name", "a", "function", "1"))
                        .source()
                        .text())
                .isEqualTo(SURVEY.replace("      \"display\": true,\n", ""));
    }

    @Test
    void anyValueIsReadBackAsItWasPut() {
        Random random = new Random(18);
        List<List<Object>> places = List.of(
                List.of("rules", "first"),
                List.of("rules", "first", "when"),
                List.of("rules", "first", "query"),
                List.of("rules", "first", "query", "target"),
                List.of("rules", "second", "when"),
                List.of("rules", "second", "disable"),
                List.of("rules", "second", "do", 0),
                List.of("rules", "new"));
        for (int round = 0; round < 400; round++) {
            Object value = value(random, 2);
            List<Object> place = places.get(round % places.size());
            EditableDocument changed =
                    yaml(round % 3 == 0 ? STUDY.replace("\n", "\r\n") : STUDY).put(place, value);
            assertThat(changed.get(place)).isEqualTo(value);
            assertThat(changed.source().text()).contains("# the name", "# Checks the first thing.", "# The end.");
            assertThat(json().put(List.of("scores", round % 3), value).get(List.of("scores", round % 3)))
                    .isEqualTo(value);
        }
    }

    private static Object value(Random random, int depth) {
        List<String> pieces =
                List.of("a", " ", "\n", "#", ": ", "\"", "'", "@", ",", "{", "]", "\\", "\t", "é😀", "-", "null");
        List<String> keys = List.of("when", "form", "target", "name", "function", "add_card", "a b");
        int size = random.nextInt(4);
        return switch (depth == 0 ? 0 : random.nextInt(3)) {
            case 1 ->
                Stream.generate(() -> value(random, depth - 1)).limit(size).toList();
            case 2 ->
                random.ints(size, 0, keys.size())
                        .distinct()
                        .mapToObj(keys::get)
                        .collect(Collectors.toMap(key -> key, key -> value(random, depth - 1)));
            default ->
                random.ints(size * 2L, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
        };
    }
}
