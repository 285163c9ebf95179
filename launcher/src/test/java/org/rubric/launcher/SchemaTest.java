package org.rubric.launcher;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Error;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rubric.launcher.YamlKind.Place;
import org.rubric.syntax.WarningCodes;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/**
 * Holds the schemas and the readers to each other. A reader has no list of its keys, so at each place in a file both are
 * offered every word that either could know, and must refuse the same ones.
 */
class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern LITERAL = Pattern.compile("\"(\\w[\\w -]{0,24})\"");
    private static final Pattern CONSTANT = Pattern.compile("(?m)(?:^|[,{]) +([A-Z][A-Z_]+)(?=[,;(]| }|$)");
    private static final Set<String> REFUSALS = Set.of("bad-value", "unknown-warning");
    private static final String NONSENSE = "no such thing!";
    private static final Set<String> WORDS = new TreeSet<>(WarningCodes.ALL);

    @BeforeAll
    static void gatherWords() throws IOException {
        for (String folder : List.of("read", "model")) {
            for (Path source : files("language/src/main/java/org/rubric/" + folder, ".java")) {
                String text = Files.readString(source);
                LITERAL.matcher(text)
                        .results()
                        .forEach(literal -> WORDS.add(literal.group(1).strip()));
                CONSTANT.matcher(text)
                        .results()
                        .map(constant -> constant.group(1).toLowerCase(Locale.ROOT))
                        .forEach(word -> WORDS.addAll(List.of(word, word + "s", word + "__v")));
            }
        }
        places().map(Place::schema).forEach(schema -> {
            schema.path("properties").fieldNames().forEachRemaining(WORDS::add);
            schema.path("enum").forEach(value -> WORDS.add(value.asText()));
        });
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsValid(Path example) throws IOException {
        Load yaml = new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
        JsonNode file = JSON.valueToTree(yaml.loadFromString(Files.readString(example)));
        YamlKind kind = YamlKind.valueOf(file.fieldNames().next().toUpperCase(Locale.ROOT));

        assertThat(kind.validate(file)).isEmpty();
    }

    static List<Path> examples() throws IOException {
        return files("examples", ".yaml");
    }

    static Stream<Place> places() {
        return Stream.of(YamlKind.values()).flatMap(kind -> kind.places().stream());
    }

    static Stream<Place> closedMappings() {
        return places().filter(
                        place -> place.schema().path("additionalProperties").isBoolean());
    }

    /** The values in a file of tests are read later, by the rules that it tests, and a bound by the type beside it. */
    static Stream<Place> values() {
        return places().filter(place ->
                place.kind() != YamlKind.TEST && !place.pointer().matches("|.*/(min|max)"));
    }

    @ParameterizedTest
    @MethodSource("places")
    void bothTakeTheSameKeys(Place place) {
        ObjectNode everyKey = JSON.createObjectNode();
        WORDS.forEach(word -> everyKey.putNull(word));

        Set<String> byReader = place.read(everyKey).stream()
                .filter(problem -> Set.of("unknown-key", "unknown-action").contains(problem.code()))
                .map(problem -> problem.span().text().replace("\"", ""))
                .collect(toCollection(TreeSet::new));
        Set<String> bySchema = keys(place.validate(everyKey), "additionalProperties", "propertyNames");

        assertThat(WORDS.stream().filter(word -> byReader.contains(word) != bySchema.contains(word)))
                .as("keys that only one takes at %s", place)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("closedMappings")
    void bothNeedTheSameKeys(Place place) {
        ObjectNode empty = JSON.createObjectNode();
        String name = place.pointer().isEmpty()
                ? "a [a-z ]+"
                : place.pointer().replaceAll("/0$", "").replaceAll(".*/", "");
        Pattern missing = Pattern.compile("^" + name + " needs a value for (\\w+):");

        assertThat(place.read(empty).stream()
                        .flatMap(problem -> missing.matcher(problem.message()).results())
                        .map(key -> key.group(1)))
                .as("%s", place)
                .hasSameElementsAs(keys(place.validate(empty), "required"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void bothTakeTheSameValues(Place place) {
        Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        place.schema().path("enum").forEach(choice -> listed.add(choice.asText()));

        assertThat(place.validate(TextNode.valueOf(NONSENSE)).isEmpty())
                .as("any text at %s", place)
                .isEqualTo(takes(place, NONSENSE));
        if (!listed.isEmpty()) {
            assertThat(WORDS.stream().filter(word -> takes(place, word) != listed.contains(word)))
                    .as("values that only one takes at %s", place)
                    .isEmpty();
        }
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(places().filter(place -> !place.pointer().endsWith("/0"))
                        .filter(place ->
                                place.schema().path("description").asText().isEmpty()))
                .isEmpty();
    }

    @Test
    void eachSchemaStandsAloneAndTheirCommonPartsAgree() {
        Map<String, JsonNode> common = new HashMap<>();
        for (YamlKind kind : YamlKind.values()) {
            assertThat(kind.json().findValuesAsText("$ref")).allMatch(ref -> ref.startsWith("#/definitions/"));
            for (String name : List.of("text", "texts", "flag", "count", "zone", "blanks", "warnings", "warning")) {
                JsonNode definition = kind.json().get("definitions").get(name);
                if (definition != null) {
                    assertThat(definition).isEqualTo(common.computeIfAbsent(name, first -> definition));
                }
            }
        }
    }

    private static boolean takes(Place place, String value) {
        return place.read(TextNode.valueOf(value)).stream().noneMatch(problem -> REFUSALS.contains(problem.code()));
    }

    private static Set<String> keys(List<Error> errors, String... keywords) {
        return errors.stream()
                .filter(error -> List.of(keywords).contains(error.getKeyword()))
                .map(Error::getProperty)
                .collect(toCollection(TreeSet::new));
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Folder.CHECKOUT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
