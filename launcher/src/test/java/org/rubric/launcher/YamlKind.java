package org.rubric.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.rubric.read.CollectionReader;
import org.rubric.read.JourneyReader;
import org.rubric.read.StudyReader;
import org.rubric.read.TestReader;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** One of Rubric's own kinds of file, with its reader and its JSON Schema. */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes the parsed schema.
enum YamlKind {
    STUDY(StudyReader::read),
    COLLECTION((text, found) -> CollectionReader.read(text, YamlKind::noFile, found)),
    JOURNEY((text, found) -> JourneyReader.read(text, Path.of("journey.yaml"), YamlKind::noFile, found)),
    TEST(TestReader::read);

    private final BiConsumer<SourceText, Diagnostics> reader;
    private final JsonNode json;
    private final Schema schema;

    /**
     * Somewhere that the schema lets a file have a value.
     *
     * @param schema what the schema says of the value, with references followed
     * @param file makes the least file that has a value there
     */
    record Place(YamlKind kind, String pointer, JsonNode schema, UnaryOperator<JsonNode> file) {
        /** What the reader says of a file with this value here. */
        List<Diagnostic> read(JsonNode value) {
            Diagnostics found = new Diagnostics();
            kind.reader.accept(SourceText.of("file.yaml", file.apply(value).toPrettyString()), found);
            return found.list();
        }

        /** What the schema says of this value here. */
        List<Error> validate(JsonNode value) {
            return kind.validate(file.apply(value)).stream()
                    .filter(error -> error.getInstanceLocation().toString().equals(pointer))
                    .toList();
        }

        @Override
        public String toString() {
            return kind.key() + ":" + pointer;
        }
    }

    YamlKind(BiConsumer<SourceText, Diagnostics> reader) {
        this.reader = reader;
        try {
            json = new ObjectMapper()
                    .readTree(Folder.CHECKOUT
                            .resolve("schemas/" + key() + ".schema.json")
                            .toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_7,
                        registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false)))
                .getSchema(json);
    }

    private static SourceText noFile(Object name) {
        throw new UnreadableFileException("there is no file " + name);
    }

    /** The first key of its files. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    JsonNode json() {
        return json;
    }

    List<Error> validate(JsonNode file) {
        return schema.validate(file);
    }

    List<Place> places() {
        List<Place> places = new ArrayList<>();
        walk(json, "", this::withFirstKey, places);
        return places;
    }

    private JsonNode withFirstKey(JsonNode top) {
        return top instanceof ObjectNode keys
                ? keys.objectNode().put(key(), "x").setAll(keys)
                : top;
    }

    /** The keys without which this one cannot be written. */
    private ObjectNode companions(JsonNode schema, String key) {
        ObjectNode keys = ((ObjectNode) json).objectNode();
        schema.path("dependencies").path(key).forEach(other -> keys.put(other.asText(), "x"));
        return keys;
    }

    private void walk(JsonNode written, String pointer, UnaryOperator<JsonNode> file, List<Place> places) {
        if (written.has("$ref")) {
            JsonNode target = json.requiredAt(written.get("$ref").asText().substring(1));
            ObjectNode merged = ((ObjectNode) target)
                    .deepCopy()
                    .setAll(((ObjectNode) written).deepCopy().<ObjectNode>without("$ref"));
            walk(merged, pointer, file, places);
            return;
        }
        ObjectNode nodes = (ObjectNode) written;
        if (written.has("else")) {
            // One value alone stands for a list of one.
            ObjectNode single = written.get("else").deepCopy();
            walk(single.setAll(nodes.deepCopy().retain("description")), pointer, file, places);
            walk(
                    written.at("/then/items"),
                    pointer + "/0",
                    value -> file.apply(nodes.arrayNode().add(value)),
                    places);
            return;
        }
        places.add(new Place(this, pointer, written, file));
        written.path("properties")
                .properties()
                .forEach(key -> walk(
                        key.getValue(),
                        pointer + "/" + key.getKey(),
                        value -> file.apply(companions(written, key.getKey()).set(key.getKey(), value)),
                        places));
        if (written.path("additionalProperties").isObject()) {
            walk(
                    written.get("additionalProperties"),
                    pointer + "/NAME",
                    value -> file.apply(nodes.objectNode().set("NAME", value)),
                    places);
        }
    }
}
