package org.rubric.launcher;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Language;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyObject;

/**
 * Lists what this build offers to programs, one promise on each line. A release's baseline is these lists as they were in
 * that release.
 */
record Offered(Path files) {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  +[A-Z]");
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[a-z-]+)(=?)");

    /** Each public type of the typed API, with its supertypes and public members. */
    static List<String> api() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.rubric.api").stream()
                        .map(type -> type.reflect())
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(Offered::signatures)
                        .sorted()
                        .toList();
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .map(above -> type.getName() + " is a " + above.getTypeName()),
                        Stream.of(type.getConstructors()).map(constructor -> constructor.toGenericString()),
                        Stream.of(type.getFields()).map(field -> field.toGenericString()),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                                .map(method -> method.toGenericString()))
                .flatMap(lines -> lines);
    }

    /** Each command and each of its flags. A flag that takes a value ends in {@code =}. */
    static List<String> commands() {
        List<String> lines = new ArrayList<>();
        COMMAND.matcher(Execution.of("--help").out())
                .results()
                .map(found -> found.group(1))
                .forEach(command -> FLAG.matcher(Execution.of(command, "--help").out())
                        .results()
                        .forEach(flag -> Stream.of(flag.group(1), flag.group(2))
                                .filter(Objects::nonNull)
                                .forEach(name -> lines.add(command + " " + name + flag.group(3)))));
        return lines;
    }

    /** The MIME types, the options, and the members of each kind of object that a host can get. */
    List<String> polyglot() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Context context =
                Context.newBuilder("rubric").allowIO(IOAccess.ALL).build()) {
            Language language = context.getEngine().getLanguages().get("rubric");
            language.getMimeTypes().forEach(type -> lines.add("MIME type " + type));
            for (OptionDescriptor option : language.getOptions()) {
                lines.add("context option " + option.getName());
            }
            for (OptionDescriptor option : language.getSourceOptions()) {
                lines.add("source option " + option.getName());
            }
            objects(context)
                    .forEach(
                            (name, object) -> object.getMemberKeys().forEach(member -> lines.add(name + "." + member)));
        }
        // These pass Rubric's own classes between its modules, so no host could use them.
        lines.removeIf(
                line -> line.matches(".*(InJava|\\.runCasebook|\\.runSubmissions?|\\.replayEvents|x-rubric-design)"));
        return lines.stream().sorted().toList();
    }

    private Map<String, Value> objects(Context context) throws IOException {
        Value study = load(context, "oncology/study.yaml");
        Value casebook = study.invokeMember(
                "open",
                Files.readAllLines(files.resolve("oncology/casebooks.jsonl")).get(0));
        Value collection = load(context, "headache/collection.yaml");
        Value journey = load(context, "coaching/journey.yaml");
        Value signals = context.eval(Source.newBuilder("rubric", "", "signals")
                .mimeType("application/x-rubric-signal-set")
                .build());
        Value error = catchThrowableOfType(PolyglotException.class, () -> context.eval("rubric", "Rond(1)"))
                .getGuestObject();
        return Map.ofEntries(
                Map.entry("study", study),
                Map.entry("casebook", casebook),
                Map.entry("changes", casebook.invokeMember("refresh")),
                Map.entry("survey", load(context, "headache/headache.survey.json")),
                Map.entry("collection", collection),
                Map.entry("collection participant", collection.invokeMember("participant", "1")),
                Map.entry("journey", journey),
                Map.entry("journey participant", journey.invokeMember("participant", "1")),
                Map.entry("signal compiler", signals),
                Map.entry(
                        "signal set",
                        signals.invokeMember("compile", ProxyObject.fromMap(Map.of("a", "code == \"A\"")))),
                Map.entry(
                        "function",
                        context.eval(Source.newBuilder("rubric", "1", "one")
                                .option("rubric.function", "true")
                                .build())),
                Map.entry("error", error),
                Map.entry("diagnostic", error.getMember("diagnostics").getArrayElement(0)));
    }

    private Value load(Context context, String file) throws IOException {
        return context.eval(
                Source.newBuilder("rubric", files.resolve(file).toFile()).build());
    }

    /** Runs the rules and data that follow the name in a line of {@code runs.txt}. */
    Execution run(String line, String format) {
        Execution run = Execution.of(Stream.of(
                        Stream.of("run"),
                        Stream.of(line.split(" ", -1)).skip(1).map(files::resolve),
                        Stream.of("--now", "2025-06-01T00:00:00Z", "--format", format))
                .flatMap(words -> words)
                .toArray());
        return new Execution(run.status(), run.out().replace(files + File.separator, ""), run.err());
    }

    /** The exit status of a run, and the columns of its CSV. */
    List<String> output(String line) {
        Execution run = run(line, "csv");
        String name = line.substring(0, line.indexOf(' '));
        return Stream.concat(
                        Stream.of(name + " ends with " + run.status()),
                        Stream.of(run.out().lines().findFirst().orElseThrow().split(",", -1))
                                .map(column -> name + " has the column " + column))
                .toList();
    }
}
