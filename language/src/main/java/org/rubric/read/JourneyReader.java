package org.rubric.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.journey.Journey;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;

/** Reads a journey, and each journey that it can start. */
public final class JourneyReader {
    private static final String KIND = "journey";

    private static final Pattern DELAY = Pattern.compile("([0-9]{1,6}) *(second|minute|hour|day|week)s?");
    private static final Map<String, Journey.Verb> VERBS = Stream.of(Journey.Verb.values())
            .collect(Collectors.toMap(Journey.Verb::word, verb -> verb, (a, b) -> a, LinkedHashMap::new));
    /** What a vendor's template leaves for its user to fill in. */
    public static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");

    private static final int MOST_FILES = 200;

    private final Function<Path, SourceText> files;
    private final Diagnostics diagnostics;
    private final Map<Path, String> namesByFile = new HashMap<>();
    private final Deque<Runnable> unread = new ArrayDeque<>();
    private final List<Journey> journeys = new ArrayList<>();

    private JourneyReader(Function<Path, SourceText> files, Diagnostics diagnostics) {
        this.files = files;
        this.diagnostics = diagnostics;
    }

    /**
     * Returns the file's journey first, then the journeys that it can start. They can run only if no error was
     * reported.
     *
     * @param path where the file is. The files that it names are found from there
     */
    public static List<Journey> read(
            SourceText file, Path path, Function<Path, SourceText> files, Diagnostics diagnostics) {
        JourneyReader reader = new JourneyReader(files, diagnostics);
        reader.open(file, path);
        while (!reader.unread.isEmpty()) {
            reader.unread.remove().run();
        }
        return reader.journeys;
    }

    /** Reads a journey's name at once, and the rest later, so that journeys can start each other. */
    private String open(SourceText file, Path path) {
        Tree tree = YamlParser.parse(file, diagnostics);
        Section top = new Section(SourceText.standingFor(file.span(0, 0), "a journey"), tree, diagnostics);
        String name = top.isMapping() && top.has(KIND) ? top.require(KIND).text("") : "";
        if (tree != null && !(top.isMapping() && top.has(KIND))) {
            diagnostics.error(
                    "unknown-kind",
                    tree.span(),
                    "this file is not a journey",
                    "a journey starts with journey: and its name");
        } else if (tree != null) {
            if (namesByFile.containsValue(name)) {
                diagnostics.error(
                        "duplicate-journey",
                        top.get(KIND).span(),
                        "another file has a journey named " + name,
                        "rename one of them");
            }
            unread.add(() -> journeys.add(journey(name, top, path)));
        }
        namesByFile.put(path.normalize(), name);
        return name;
    }

    private Journey journey(String name, Section top, Path path) {
        Map<String, Section> declared = new LinkedHashMap<>();
        top.require("states").members().forEach(state -> declared.put(state.name(), state));
        String start = state(top.require("start"), declared);
        Map<String, List<Journey.Transition>> states = new LinkedHashMap<>();
        declared.forEach((state, section) -> states.put(
                state,
                section.members().stream()
                        .map(each -> transition(each.asRule(), declared, path))
                        .toList()));
        top.ignoreWarnings();
        top.finish();
        Journey journey = new Journey(name, start, states);
        if (!diagnostics.hasErrors()) {
            warnOfUnreachable(journey, declared);
        }
        return journey;
    }

    private void warnOfUnreachable(Journey journey, Map<String, Section> declared) {
        Map<String, Section> unreached = new LinkedHashMap<>(declared);
        Deque<String> next = new ArrayDeque<>(List.of(journey.start()));
        while (!next.isEmpty()) {
            String state = next.remove();
            if (unreached.remove(state) != null) {
                requireNonNull(journey.states().get(state)).forEach(transition -> next.add(transition.to()));
            }
        }
        unreached
                .values()
                .forEach(state -> diagnostics.warning(
                        "unreachable-state",
                        state.span(),
                        "no way leads from the start to state " + state.name(),
                        "give a transition to: " + state.name() + ", or remove the state"));
    }

    private static String state(Section section, Map<String, Section> declared) {
        SourceText name = section.source();
        if (name != null && !declared.containsKey(name.text())) {
            section.diagnostics()
                    .unknown(
                            "unknown-state",
                            name.whole(),
                            "the journey has no state " + name.text(),
                            name.text(),
                            declared.keySet());
        }
        return name == null ? "" : name.text();
    }

    private Journey.Transition transition(Section section, Map<String, Section> declared, Path path) {
        SourceText signal = section.get("signal").source();
        Duration after = section.get("after").value(JourneyReader::delay);
        Duration afterStart = section.get("after_start").value(JourneyReader::delay);
        Journey.Timer timer = after != null
                ? new Journey.Timer(after, false)
                : afterStart != null ? new Journey.Timer(afterStart, true) : null;
        Journey.Transition transition = new Journey.Transition(
                section.name(),
                section.span(),
                signal,
                timer,
                section.has("condition") ? section.require("condition").source() : null,
                section.get("do").elements().stream()
                        .flatMap(element -> element.members().stream())
                        .flatMap(action -> steps(action, path).stream())
                        .toList(),
                state(section.require("to"), declared));
        section.ignoreWarnings();
        section.finish();
        if (!section.diagnostics().hasErrors()
                && Stream.of(signal, after, afterStart).filter(Objects::nonNull).count() != 1) {
            section.diagnostics()
                    .error(
                            "bad-trigger",
                            section.span(),
                            "a transition fires on just one of signal:, after: and after_start:");
        }
        return transition;
    }

    private static Duration delay(String text) {
        Matcher delay = DELAY.matcher(text.toLowerCase(Locale.ROOT));
        if (!delay.matches()) {
            throw new InvalidValueException(InvalidValueException.quote(text)
                    + " is not a whole number of seconds, minutes, hours, days or weeks, such as 3 days");
        }
        return ChronoUnit.valueOf(delay.group(2).toUpperCase(Locale.ROOT) + "S")
                .getDuration()
                .multipliedBy(Long.parseLong(delay.group(1)));
    }

    private List<Journey.Step> steps(Section action, Path path) {
        Journey.Verb verb = VERBS.get(action.name());
        if (verb == null || !action.isPresent()) {
            action.diagnostics()
                    .error(
                            verb == null ? "unknown-action" : "missing-key",
                            action.span(),
                            verb == null ? "there is no action " + action.name() : action.name() + " needs a value",
                            verb == null
                                    ? requireNonNullElse(
                                            Suggestions.hint(action.name(), VERBS.keySet()),
                                            "expected one of " + String.join(", ", VERBS.keySet()))
                                    : null,
                            verb == null ? Suggestions.fix(action.span(), action.name(), VERBS.keySet()) : null);
            return List.of();
        } else if (verb == Journey.Verb.SET_EXTRA || verb == Journey.Verb.SET_VAR) {
            return settings(verb, action);
        }
        SourceText value = action.source();
        if (value != null) {
            JourneyPlaceholders.check(verb, value, action.diagnostics());
        }
        return value == null
                ? List.of()
                : List.of(new Journey.Step(
                        verb,
                        null,
                        verb == Journey.Verb.START_JOURNEY ? started(value, path, action.diagnostics()) : value.text(),
                        null));
    }

    /** Either {@code {name: N, value: V}} or {@code {N: V, ...}}, and for an extra perhaps a {@code group} beside them. */
    private static List<Journey.Step> settings(Journey.Verb verb, Section action) {
        String group = verb == Journey.Verb.SET_EXTRA ? action.get("group").value(text -> text) : null;
        if (action.has("name") || action.has("value")) {
            if (!action.has("value")) {
                action.require("value");
            }
            Journey.Step step = new Journey.Step(
                    verb, action.require("name").text(""), action.get("value").text(""), group);
            action.finish();
            return List.of(step);
        }
        List<Journey.Step> steps = action.members().stream()
                .filter(member -> verb == Journey.Verb.SET_VAR || !member.name().equals("group"))
                .map(member -> new Journey.Step(verb, member.name(), member.text(""), group))
                .toList();
        if (steps.isEmpty() && action.isMapping()) {
            action.diagnostics()
                    .error(
                            "missing-key",
                            action.span(),
                            action.name() + " needs a name and a value",
                            "write {name: CODE, value: ...}");
        }
        return steps;
    }

    private String started(SourceText file, Path from, Diagnostics inRule) {
        try {
            Path path = from.resolveSibling(file.text()).normalize();
            if (!namesByFile.containsKey(path) && namesByFile.size() >= MOST_FILES) {
                throw new UnreadableFileException("journeys may name at most " + MOST_FILES + " files");
            }
            String known = namesByFile.get(path);
            return known != null ? known : open(files.apply(path), path);
        } catch (UnreadableFileException | InvalidPathException e) {
            inRule.error(
                    "unknown-journey",
                    file.whole(),
                    String.valueOf(e.getMessage()),
                    "start_journey takes the path of a journey's file, from this one");
            return "";
        }
    }
}
