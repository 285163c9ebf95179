package org.rubric.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    /** The way back, as the manual states it. */
    private static final Pattern SPELLED =
            Pattern.compile("_x([0-9A-F]+)_|(?<=[\\p{L}\\p{Nd}])__(?=[\\p{L}\\p{Nd}])(?!x[0-9A-F])");

    @ParameterizedTest
    @CsvSource({
        "IT.VS.TEMP, IT__VS__TEMP",
        "Visit 1, Visit_x20_1",
        "race___1, race___1",
        "a__b, a_x5F__b",
        "Größe, Größe"
    })
    void anIdStaysReadable(String id, String name) {
        assertThat(Names.spell(id)).isEqualTo(name);
    }

    @Test
    void everyShortIdHasANameThatLeadsBackToIt() {
        List<String> ids = List.of("");
        for (int length = 1; length <= 6; length++) {
            ids = ids.stream()
                    .flatMap(id -> Stream.of("x", "A", "_", ".", " ").map(id::concat))
                    .toList();
            for (String id : ids) {
                String name = Names.spell(id);
                assertThat(Names.fitsPath(name)).as(name).isTrue();
                assertThat(SPELLED.matcher(name)
                                .replaceAll(sign -> sign.group(1) == null
                                        ? "."
                                        : Character.toString(Integer.parseInt(sign.group(1), 16))))
                        .isEqualTo(id);
            }
        }
    }
}
