package org.rubric.read;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Blank;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.ListValue;
import org.rubric.model.value.Numbers;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.Limits;

/** JSON data to and from maps, lists and values. */
public final class Json {
    public static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build();

    private static final Set<String> ID_KEYS = Set.of("subject", "identifier", "usubjid", "subjid", "participant_id");

    private Json() {}

    /** The one value in the text: a map, list, number, text, boolean or null. */
    public static @Nullable Object parse(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InvalidValueException("this is not JSON: it is empty");
            }
            Object value = value(parser);
            if (parser.nextToken() != null) {
                throw new InvalidValueException(
                        "this is not JSON: more follows its end" + at(parser.currentTokenLocation()));
            }
            return value;
        } catch (JsonEOFException e) {
            throw new InvalidValueException("this is not JSON: it ends too early" + at(e.getLocation()));
        } catch (StreamConstraintsException e) {
            throw new InvalidValueException(
                    "this JSON is nested deeper than " + Limits.NESTING + " levels, or has a value too long to read");
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage()
                    .replaceAll(
                            "(?s) \\(code [^)]*\\)|: (was expecting \\(|enable |has to be ).*| \\((for|not recognized) .*",
                            "");
            throw new InvalidValueException("this is not JSON: " + Character.toLowerCase(cause.charAt(0))
                    + cause.substring(1) + at(e.getLocation()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String at(JsonLocation place) {
        return ", at " + (place.getLineNr() > 1 ? "line " + place.getLineNr() + ", " : "") + "column "
                + place.getColumnNr();
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        boolean keepsIds =
                ID_KEYS.contains(requireNonNullElse(parser.currentName(), "").toLowerCase(Locale.ROOT));
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    members.put(name, value(parser));
                }
                yield members;
            }
            case START_ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(value(parser));
                }
                yield elements;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                double number = parser.getDoubleValue();
                if (!Double.isFinite(number)) {
                    throw new InvalidValueException(InvalidValueException.quote(parser.getText())
                            + " is too large a number" + at(parser.currentTokenLocation()));
                }
                // An id with more digits than a number holds stays apart from its neighbours only as text.
                boolean tooLong =
                        parser.currentToken() == JsonToken.VALUE_NUMBER_INT && keepsIds && !Numbers.isWhole(number);
                yield tooLong ? parser.getText() : Numbers.of(number);
            }
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> null;
        };
    }

    public static String write(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null || value == Blank.BLANK) {
            json.writeNull();
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Number number) {
            json.writeNumber(Numbers.text(number.doubleValue()));
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof ListValue list) {
            write(json, list.asList());
        } else if (value instanceof Collection<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                write(json, element);
            }
            json.writeEndArray();
        } else {
            json.writeString(ValueText.of(value));
        }
    }
}
