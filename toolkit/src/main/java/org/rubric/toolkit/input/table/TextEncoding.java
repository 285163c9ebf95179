package org.rubric.toolkit.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.rubric.model.study.Notation;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.text.Display;

/**
 * The encoding of a table's text. Nothing in a file names an encoding older than Unicode, so that is guessed where the text
 * shows it well enough, and otherwise asked for.
 *
 * @param notes what the user is told about a guess
 * @param question what the user is asked, if there is no good guess
 */
record TextEncoding(
        Charset charset, List<String> notes, @Nullable String question) {
    private static final int MOST_WORDS = 2_000;
    private static final int LONGEST_WORD = 200;

    /** With fewer bytes outside ASCII than this, the detector is often wrong. */
    private static final int ENOUGH_TO_DETECT = 100;

    /** The encodings that the detector tells apart well. It only ever guesses at those for Latin letters. */
    private static final String DETECTED = "(?i)GB18030|Big5|Shift_JIS|EUC-JP|EUC-KR|windows-125[135]|KOI8-R";

    private static final List<String> OFFERED = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1254",
            "windows-1257",
            "windows-1251",
            "windows-1253",
            "mac-roman",
            "ibm850",
            "gbk",
            "big5",
            "shift-jis",
            "euc-kr");

    /** Central European and Turkish, whose words can pass for Western ones. */
    private static final List<String> OTHER_LATIN = List.of("windows-1250", "windows-1254");

    /** What text in another encoding looks like when it is read as Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile(String.join(
            "|",
            "[\uFFFD\u0192\u02C6\u02DC\u00A4\u00A6\u00A8\u00AC\u00AF\u00B8]", // signs that hardly anyone types
            "[\\P{ASCII}&&[^\u00A0\u2013\u2014\u2022\u2026]]{4}",
            "(?<![A-Za-z\\P{ASCII}])[\u00C0-\u00FF][\u00A1-\u00FF]++(?![A-Za-z])", // a word with no plain letter
            "[\u00A1-\u00BF&&[^\u00AB\u00A1\u00BF]][\u00C0-\u00FF]",
            "[a-z][\\p{Lu}&&\\P{ASCII}]|[A-Z][\\p{Lu}&&\\P{ASCII}][a-z]", // a capital inside a word
            "[\u2020\u2021\u2030]\\p{L}",
            "\\p{L}[\u2020\u2021\u2030\u00A1-\u00BF&&[^\u00AB\u00AD\u00B0\u00B4\u00B5\u00B7\u00BB]]\\p{L}",
            "^[\u2019\u201A\u201D][@-~]$",
            // The rest are Western letters in places where Western languages hardly ever have them.
            "[\u00D0\u00DD\u00DE\u00F0\u00FD\u00FE]", // Turkish
            "[\u00EC\u00F9][a-z]|\u00E8[aeiouk\u00ED\u00E1]|[Ppt]\u00F8[ei\u00ED]", // Czech and Slovak
            "[\u00E1\u00ED\u0161\u017E].*[\u00E8\u00EC\u00F8\u00F9]",
            "\u0153[cmpwr]|\u00EA(?:[kzd]|c[zi])|[aeiy\u0153]\u00E6|\u00F1(?:[cs]|$)", // Polish
            "\u00F5(?!e)", // Hungarian
            "\u00E3[b-df-hj-np-rt-z]|^\u00BA[a-z]")); // Romanian

    TextEncoding(Charset charset, List<String> notes) {
        this(charset, notes, null);
    }

    void requireKnown() {
        if (question != null) {
            throw new UnreadableFileException(question);
        }
    }

    /** The encoding of a file's text, or of a sample of it. */
    static TextEncoding of(DataFile file, TextFiles.Bytes bytes) {
        try {
            Charset stated = file.notation().encoding();
            if (stated != null) {
                return new TextEncoding(stated(file.path(), bytes, stated), List.of());
            }
            Charset found = unicodeOrWindows(file.path(), bytes);
            return found.equals(TextFiles.WINDOWS) ? guess(file, words(bytes)) : new TextEncoding(found, List.of());
        } catch (IOException e) {
            throw TextFiles.unreadable(file.path(), e);
        }
    }

    /** A little East Asian text can pass for UTF-8 with stray bytes, so that refusal names the option too. */
    private static Charset unicodeOrWindows(Path file, TextFiles.Bytes bytes) throws IOException {
        try {
            return TextFiles.encoding(file, bytes);
        } catch (UnreadableFileException e) {
            throw new UnreadableFileException(
                    e.getMessage() + "\nIf it is text in another encoding, name that with --encoding.");
        }
    }

    /** One option holds for every table of a run, so a file that is plainly Unicode is still read as Unicode. */
    private static Charset stated(Path file, TextFiles.Bytes bytes, Charset stated) throws IOException {
        String start;
        try (InputStream stream = bytes.open()) {
            start = new String(stream.readNBytes(3), ISO_8859_1);
        }
        if (start.matches("(?s)\377\376.?|\376\377.?|\357\273\277")
                && !stated.name().startsWith("UTF-32")) {
            return TextFiles.encoding(file, bytes);
        } else if (!stated.name().startsWith("UTF") && decodes(bytes, UTF_8)) {
            // A few East Asian characters can pass for two-byte UTF-8 by chance, but not for anything longer.
            boolean isSingleByte = stated.canEncode() && stated.newEncoder().maxBytesPerChar() == 1;
            if (isSingleByte
                    || !decodes(bytes, stated)
                    || words(bytes).stream().anyMatch(word -> word.matches("(?s).*[\340-\364].*"))) {
                return UTF_8;
            }
        }
        if (!decodes(bytes, stated)) {
            throw new UnreadableFileException(file + " is not in the encoding " + name(stated)
                    + ", which was stated for it; state another, or save the file as UTF-8");
        }
        return stated;
    }

    private static TextEncoding guess(DataFile file, List<String> words) {
        List<String> garbled = words.stream()
                .filter(word -> GARBLED.matcher(decode(word, TextFiles.WINDOWS)).find())
                .toList();
        String example = Stream.concat(garbled.stream(), words.stream().filter(TextEncoding::hasOtherReading))
                .findFirst()
                .orElse(null);
        if (example == null) {
            return new TextEncoding(TextFiles.WINDOWS, List.of());
        }
        Charset charset = garbled.size() * 4 < words.size() ? TextFiles.WINDOWS : detect(words);
        if (charset == null) {
            return new TextEncoding(
                    TextFiles.WINDOWS,
                    List.of(),
                    file.path() + " is not in UTF-8, and its text does not show which encoding it has\n"
                            + "Save it as UTF-8, or add the option that gives the right text. "
                            + StandardCells.alsoUnderTables("encoding")
                            + readings(words, example));
        }
        return new TextEncoding(
                charset,
                List.of(file.name() + " is not in UTF-8, so it was read as " + name(charset) + ", which gives "
                        + show(example, charset) + "; " + remedy(example, charset)));
    }

    private static String remedy(String example, Charset guessed) {
        return OTHER_LATIN.stream()
                .filter(name -> guessed.equals(TextFiles.WINDOWS) && readsOtherwise(example, name))
                .findFirst()
                .map(name -> "if that should be " + show(example, Charset.forName(name)) + ", add --encoding " + name)
                .orElse("if that is wrong, add --encoding");
    }

    private static boolean readsOtherwise(String word, String encoding) {
        return !decode(word, Charset.forName(encoding)).equals(decode(word, TextFiles.WINDOWS));
    }

    /** Whether a word that looks Western could as well be from a Mac, or be Central European, Turkish or a Cyrillic letter. */
    private static boolean hasOtherReading(String word) {
        return word.matches("(?s).*[\201-\237].*|[\300-\377]")
                || OTHER_LATIN.stream().anyMatch(name -> readsOtherwise(word, name));
    }

    private static @Nullable Charset detect(List<String> words) {
        String sample = String.join(" ", words);
        if (sample.chars().filter(c -> c > Byte.MAX_VALUE).count() < ENOUGH_TO_DETECT) {
            return null;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample.getBytes(ISO_8859_1));
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || !name.matches(DETECTED)) {
            return null;
        }
        Charset charset = Notation.parseEncoding(name);
        String text = decode(sample, charset);
        // In those scripts a word has no Latin letters, so many mixed words mean an accent that was misread.
        long mixed = Pattern.compile("[a-z]{2}\\P{ASCII}|\\P{ASCII}[a-z]{2}")
                .matcher(text)
                .results()
                .count();
        return text.contains("\uFFFD") || mixed * 2 > words.size() ? null : charset;
    }

    private static String readings(List<String> words, String example) {
        String sample = String.join(" ", words);
        Map<String, String> namesByText = new LinkedHashMap<>();
        OFFERED.forEach(name -> namesByText.putIfAbsent(decode(sample, Notation.parseEncoding(name)), name));
        namesByText.keySet().removeIf(text -> text.contains("\uFFFD"));
        return namesByText.values().stream()
                .map(name -> String.format(
                        Locale.ROOT, "\n  --encoding %-14s%s", name, show(example, Notation.parseEncoding(name))))
                .collect(Collectors.joining());
    }

    /** The different words that have bytes outside ASCII, with a character for each byte. */
    private static List<String> words(TextFiles.Bytes bytes) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        StringBuilder word = new StringBuilder();
        boolean isAscii = true;
        try (InputStream stream = bytes.open()) {
            byte[] block = new byte[1 << 16];
            for (int read = stream.read(block); read >= 0 && words.size() < MOST_WORDS; read = stream.read(block)) {
                for (int i = 0; i < read; i++) {
                    int next = block[i] & 0xFF;
                    // No encoding uses a byte below the digits as the second half of a character.
                    if (next >= '0' && next != ';') {
                        isAscii &= next <= Byte.MAX_VALUE;
                        word.append((char) next);
                    } else {
                        if (!isAscii && (word.length() <= LONGEST_WORD || words.size() < 10)) {
                            words.add(word.toString());
                        }
                        word.setLength(0);
                        isAscii = true;
                    }
                }
            }
        }
        if (!isAscii && words.size() < MOST_WORDS) {
            words.add(word.toString());
        }
        return List.copyOf(words);
    }

    private static boolean decodes(TextFiles.Bytes bytes, Charset charset) throws IOException {
        try (Reader text = new InputStreamReader(bytes.open(), charset.newDecoder())) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static String decode(String bytes, Charset charset) {
        return new String(bytes.getBytes(ISO_8859_1), charset);
    }

    private static String show(String word, Charset charset) {
        return InvalidValueException.quote(Display.cut(decode(word, charset), 30));
    }

    private static String name(Charset charset) {
        return charset.name().equals("windows-31j")
                ? "shift-jis"
                : charset.name().toLowerCase(Locale.ROOT);
    }
}
