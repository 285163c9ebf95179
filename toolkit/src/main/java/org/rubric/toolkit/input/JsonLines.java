package org.rubric.toolkit.input;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.rubric.read.Json;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;

/** Reads a file of JSON records. It has one on each line, or one list of them, or records that are spread over lines. */
public final class JsonLines {
    private static final int START = 1024;

    /** A list of objects, or an object whose first line ends after an opening bracket or a comma. */
    private static final Pattern NOT_ONE_ON_EACH_LINE =
            Pattern.compile("\\s*+(?:\\[\\s*+(?:\\{|]\\s*+\\z)|\\{(?:.*[{\\[,])?[ \\t]*+\\R\\s*+\")");

    private JsonLines() {}

    /** Passes on the text of each record, with the fields by which an outcome names its place. */
    public static void read(Path file, BiConsumer<String, Map<String, Object>> reader) {
        try (BufferedReader text = TextFiles.open(file)) {
            if (NOT_ONE_ON_EACH_LINE.matcher(start(text)).lookingAt()) {
                readValues(file, text, reader);
                return;
            }
            long number = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                number++;
                if (!line.isBlank()) {
                    reader.accept(line, place(file, number));
                }
            }
        } catch (IOException e) {
            throw new UnreadableFileException(file + " cannot be read: " + e.getMessage());
        }
    }

    private static String start(BufferedReader text) throws IOException {
        char[] start = new char[START];
        text.mark(START);
        int length = text.read(start);
        text.reset();
        return new String(start, 0, Math.max(0, length));
    }

    /** After broken JSON the start of the next record is not known, so the whole file is refused. */
    private static void readValues(Path file, BufferedReader text, BiConsumer<String, Map<String, Object>> reader)
            throws IOException {
        try (JsonParser parser = Json.FACTORY.createParser(text)) {
            // A repeated key is a fault of its record alone, which the reader reports.
            parser.disable(StreamReadFeature.STRICT_DUPLICATE_DETECTION.mappedFeature());
            try {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    boolean opensList = token == JsonToken.START_ARRAY
                            && parser.getParsingContext().getParent().inRoot();
                    if (!opensList && token != JsonToken.END_ARRAY) {
                        Map<String, Object> place =
                                place(file, parser.currentTokenLocation().getLineNr());
                        reader.accept(copyValue(parser), place);
                    }
                }
            } catch (JsonProcessingException e) {
                // The parser's own words may quote a restricted answer.
                throw new UnreadableFileException(file + " cannot be read as JSON past line "
                        + parser.currentLocation().getLineNr() + ", column "
                        + parser.currentLocation().getColumnNr()
                        + "; look there for a missing or extra comma, quote or bracket");
            }
        }
    }

    /** Numbers keep their digits, which a long id needs. */
    private static String copyValue(JsonParser parser) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = Json.FACTORY.createGenerator(text)) {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token.isNumeric()) {
                    copy.writeNumber(parser.getText());
                } else {
                    copy.copyCurrentEvent(parser);
                }
            } while (depth > 0 && parser.nextToken() != null);
        }
        return text.toString();
    }

    /** The fields by which an outcome names a line of a file. */
    public static Map<String, Object> place(Path file, long line) {
        Map<String, Object> place = new LinkedHashMap<>();
        place.put("file", file.toString());
        place.put("line", line);
        return place;
    }
}
