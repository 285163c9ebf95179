package org.rubric.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cut, damaged or oversized ODM file gives a clear error and nothing else. */
class OdmDamageTest {
    private static final Pattern ATTRIBUTE_VALUE = Pattern.compile("(?<==\")[^\"]*(?=\")");
    private static final int ROUNDS = 45;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"two-versions.xml", "nested-v2.xml", "typed.xml"})
    void damageGivesOnlyClearErrors(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Folder.RESOURCES.resolve("odm").resolve(name));
        Random random = new Random(name.hashCode());
        PrintStream standardError = System.err;
        ByteArrayOutputStream stray = new ByteArrayOutputStream();
        System.setErr(new PrintStream(stray, true, UTF_8));
        try {
            for (int round = 0; round < ROUNDS; round++) {
                boolean cut = round % 3 == 0;
                byte[] damaged = cut
                        ? Arrays.copyOf(whole, random.nextInt(whole.length - 2))
                        : round % 3 == 1 ? withOtherByte(whole, random) : withSwappedAttribute(whole, random);
                Path file = Files.write(folder.resolve(name), damaged);
                Execution run = Execution.of("run", file, "--format", "jsonl");
                assertThat(run.err())
                        .as("round %d", round)
                        .doesNotContain("Exception", "\tat ", "of its own", "[row,col");
                if (cut || run.status() == 2) {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(name);
                    assertThat(run.out()).isEmpty();
                }
            }
        } finally {
            System.setErr(standardError);
        }
        assertThat(stray.toString(UTF_8)).isEmpty();
    }

    private static byte[] withOtherByte(byte[] whole, Random random) {
        byte[] changed = whole.clone();
        changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
        return changed;
    }

    /** Still XML, but one attribute has the value of another, so references break or go in circles. */
    private static byte[] withSwappedAttribute(byte[] whole, Random random) {
        String xml = new String(whole, UTF_8);
        List<MatchResult> values = ATTRIBUTE_VALUE.matcher(xml).results().toList();
        MatchResult lost = values.get(random.nextInt(values.size()));
        String other = values.get(random.nextInt(values.size())).group();
        return (xml.substring(0, lost.start()) + other + xml.substring(lost.end())).getBytes(UTF_8);
    }

    @Test
    void bytesInAnotherEncodingAreNamedAsTheCause() throws IOException {
        Path file = Files.write(folder.resolve("latin.xml"), "<ODM><Study OID='Zürich'/></ODM>".getBytes(ISO_8859_1));
        assertThat(Execution.of("check", file).err()).contains("not in the encoding that it declares");
    }

    @Test
    void deepNestingAndHugeTextsAreRefused() {
        for (String content : List.of("<a>".repeat(300), "<a>" + "x".repeat(33_000_000) + "</a>")) {
            Execution run = Execution.of("check", new Folder(folder).write("big.xml", "<ODM><Study>" + content));
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("big.xml is too large to read at line 1");
        }
    }
}
