package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rubric.model.study.Notation;
import org.rubric.model.value.Kind;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

class TextEncodingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gbk          | 头痛 恶心呕吐
            gbk          | 男 女
            big5         | 頭痛 噁心
            shift-jis    | 頭痛 発熱
            shift-jis    | ずつう
            euc-kr       | 두통 발열
            windows-1251 | Головная боль
            windows-1253 | Πονοκέφαλος
            windows-1250 | Ból głowy
            windows-1250 | Nudności
            windows-1250 | Horečka
            windows-1250 | Bolest hlavy a závratě
            windows-1250 | Průjem
            windows-1250 | Erős fejfájás
            windows-1250 | Greaţă şi tuse
            windows-1254 | Baş ağrısı
            windows-1257 | karščiavimas
            ibm850       | Rückenschmerzen
            Mac Roman    | Céphalée Fièvre
            Mac Roman    | Müller Übelkeit
            """)
    void asksWhenThereIsLittleTextAndReadsWhatIsStated(String name, String words) throws IOException {
        Charset charset = Notation.parseEncoding(name);
        Path file = write(words, charset);

        assertThatThrownBy(() -> ReadTable.of(file))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining("--encoding");
        assertThat(read(file, charset).rows()).containsExactly(words.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gb18030      | 患者在服药后出现头痛 恶心和呕吐 第二天症状有所缓解 没有发现其他不良反应 医生建议继续观察 血压和体温都在正常范围内 三天以后完全恢复
            shift-jis    | 患者は服薬後に頭痛を訴えた 吐き気とめまいがある 翌日には症状が軽くなった そのほかの副作用は見られない 医師は経過観察を指示した
            windows-1251 | Пациент жалуется на головную боль после приема препарата тошнота рвота прошли следующий день давление температура норме врач продолжает наблюдение
            """)
    void guessesFromEnoughTextAndSaysSo(String name, String words) throws IOException {
        ReadTable table = ReadTable.of(write(words, Notation.parseEncoding(name)));

        assertThat(table.rows()).containsExactly(words.split(" "));
        assertThat(table.notes()).singleElement().asString().contains("read as " + name, "--encoding");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Müller",
                "Fièvre",
                "Reação",
                "päänsärky",
                "37°C",
                "µg/m²",
                "±5",
                "patient’s",
                "“ok”",
                "¿Qué?",
                "½",
                "à",
                "£5",
                "Größe",
                "N°1",
                "CÉPHALÉE",
                "«été»",
                "2×3",
                "Tylenol®",
                "L’été",
                "œdème",
                "cœur",
                "où",
                "più",
                "lesões",
                "cãibra",
                "Estreñimiento",
                "døende",
                "hævelse",
                "pêche"
            })
    void readsWesternTextWithNoOption(String word) throws IOException {
        assertThat(ReadTable.of(write(word, TextFiles.WINDOWS)).rows()).containsExactly(word);
    }

    @Test
    void saysSoWhenWesternTextCouldBeAnotherLanguage() throws IOException {
        assertThat(ReadTable.of(write("Teď", Charset.forName("windows-1250"))).notes())
                .singleElement()
                .asString()
                .contains("gives \"Teï\"; if that should be \"Teď\", add --encoding windows-1250");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, gbk", "UTF-8, windows-1251", "UTF-16, gbk"})
    void readsUnicodeWhateverIsStatedForTheRun(String actual, String stated) throws IOException {
        assertThat(read(write("头痛", Charset.forName(actual)), Charset.forName(stated))
                        .rows())
                .containsExactly("头痛");
    }

    @ParameterizedTest
    @ValueSource(strings = {"X-UTF-32LE-BOM", "X-UTF-32BE-BOM"})
    void readsUtf32(String encoding) throws IOException {
        assertThat(ReadTable.of(write("头痛", Charset.forName(encoding))).rows()).containsExactly("头痛");
    }

    @Test
    void refusesAFileThatIsNotInTheStatedEncoding() throws IOException {
        Path file = write("Café", TextFiles.WINDOWS);

        assertThatThrownBy(() -> read(file, UTF_8)).hasMessageContaining("is not in the encoding utf-8");
    }

    private static ReadTable read(Path file, Charset stated) {
        return ReadTable.of(file, new Notation(null, null, stated, null, List.of(), false), Kind.TEXT);
    }

    private Path write(String words, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), "TERM\n" + words.replace(' ', '\n') + "\n", charset);
    }
}
