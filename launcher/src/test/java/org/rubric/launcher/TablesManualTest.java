package org.rubric.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.model.value.Kind;
import org.rubric.toolkit.input.table.TableFile;

/** Holds the page on tables to what Rubric does. */
class TablesManualTest {
    private static final Pattern SPELLINGS = Pattern.compile("(?m)^\\| ([a-z]+) \\| `(.*)` \\| `(.*)` \\|$");

    @TempDir
    Path path;

    @Test
    void spellingsAreReadAsShown() throws IOException {
        assertThat(SPELLINGS.matcher(page("tables.md")).results()).hasSize(9).allSatisfy(line -> {
            Kind kind = Kind.valueOf(line.group(1).toUpperCase(Locale.ROOT));
            for (String written : line.group(2).split("` `", -1)) {
                try (TableFile table =
                        TableFile.open(new Folder(path).write("t.tsv", "A\tB\n" + written + "\t"), "A"::equals)) {
                    assertThat(table.cell(table.next(), 0, kind)).isEqualTo(line.group(3));
                }
            }
        });
    }

    @Test
    void theFirstExampleShowsItsFileAsItIs() throws IOException {
        assertThat(page("tables.md")).contains(Files.readString(Folder.CHECKOUT.resolve("examples/raw-export/ae.csv")));
    }

    private static String page(String name) throws IOException {
        return Files.readString(Folder.CHECKOUT.resolve("docs").resolve(name));
    }
}
