package org.rubric.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Limits;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Builds a {@link Tree} from JSON as people write it for the vendor: with comments, trailing commas and line ends in texts. */
final class VendorJsonParser {
    private static final String CODE = "json";
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    /** The parts of the library's messages that are meant for programmers. */
    private static final Pattern JARGON = Pattern.compile(
            "(?s) \\(code [^)]*\\)|: (was expecting \\(|expected a valid|enable |has to be ).*| \\((for|not recognized|start marker|\\d+, from) .*");

    private final SourceText file;
    private final JsonParser parser;
    private final Diagnostics diagnostics;

    private VendorJsonParser(SourceText file, JsonParser parser, Diagnostics diagnostics) {
        this.file = file;
        this.parser = parser;
        this.diagnostics = diagnostics;
    }

    /** The file's one value, or null if it has none that can be read. */
    static @Nullable Tree parse(SourceText file, Diagnostics diagnostics) {
        try (JsonParser parser =
                FACTORY.createParser(file.text().replaceFirst("^\\uFEFF", " ").toCharArray())) {
            return new VendorJsonParser(file, parser, diagnostics).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable Tree document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                diagnostics.error(CODE, file.span(0, 0), "this file is empty");
                return null;
            }
            Tree tree = tree(1);
            if (parser.nextToken() == null) {
                JsonComments.read(file, diagnostics);
                return tree;
            }
            diagnostics.error(
                    CODE,
                    at(parser.currentTokenLocation()),
                    "more follows the end of the JSON",
                    "a file holds one survey");
        } catch (InvalidValueException e) {
            diagnostics.error("too-deep", at(parser.currentTokenLocation()), e.getMessage());
        } catch (JsonProcessingException e) {
            report(e);
        }
        return null;
    }

    private void report(JsonProcessingException e) {
        Span span = at(e.getLocation() == null ? parser.currentLocation() : e.getLocation());
        if (e instanceof JsonEOFException || e.getOriginalMessage().startsWith("Unexpected end-of-input")) {
            int end = file.text().stripTrailing().length();
            diagnostics.error(
                    CODE, file.span(end, end), "this JSON ends too early", "close every quote, comment, { and [");
            return;
        }
        String cause = JARGON.matcher(e.getOriginalMessage()).replaceAll("");
        diagnostics.error(
                CODE,
                span,
                "this is not valid JSON: " + Character.toLowerCase(cause.charAt(0)) + cause.substring(1),
                span.text().matches("[“”‘’']")
                        ? "use straight double quotes"
                        : "check the commas, brackets and quotes");
    }

    private Span at(JsonLocation location) {
        int start =
                (int) Math.max(0, Math.min(location.getCharOffset(), file.text().length()));
        return file.span(start, Math.min(start + 1, file.text().length()));
    }

    private Tree tree(int depth) throws IOException {
        if (!parser.currentToken().isStructStart()) {
            return scalar();
        } else if (depth > Limits.NESTING) {
            throw new InvalidValueException(
                    "this JSON is nested deeper than the limit of " + Limits.NESTING + " levels");
        }
        Span opening = at(parser.currentTokenLocation());
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            return new Tree.Mapping(members(depth), opening);
        }
        List<Tree> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(tree(depth + 1));
        }
        return new Tree.Sequence(elements, opening);
    }

    private List<Tree.Member> members(int depth) throws IOException {
        Map<String, Tree.Member> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            Tree.Scalar key = scalar();
            parser.nextToken();
            Tree.Member first = members.putIfAbsent(key.source().text(), new Tree.Member(key, tree(depth + 1)));
            if (first != null) {
                diagnostics.error(
                        "duplicate-key",
                        key.span(),
                        first.name() + " is given twice",
                        "the first is on line " + first.key().span().line());
            }
        }
        return List.copyOf(members.values());
    }

    private Tree.Scalar scalar() throws IOException {
        int start = at(parser.currentTokenLocation()).start();
        String value = parser.getText();
        if (parser.currentToken() != JsonToken.VALUE_STRING && parser.currentToken() != JsonToken.FIELD_NAME) {
            int end = start + value.length();
            return new Tree.Scalar(
                    file.slice(start, end), file.span(start, end), parser.currentToken() == JsonToken.VALUE_NULL);
        }
        String text = file.text();
        int[] offsets = new int[value.length() + 1];
        offsets[0] = start + 1;
        for (int i = 0; i < value.length(); i++) {
            int at = offsets[i];
            offsets[i + 1] = at + (text.charAt(at) != '\\' ? 1 : text.charAt(at + 1) == 'u' ? 6 : 2);
        }
        return new Tree.Scalar(
                file.piece(value, offset -> offsets[Math.min(offset, value.length())]),
                file.span(start, offsets[value.length()] + 1),
                false);
    }
}
