package org.rubric.read;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.InvalidPathException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.ScheduledSurvey;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.SurveyCollection;
import org.rubric.model.survey.SurveyRule;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Temporals;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Names;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.WarningCodes;

/** Reads {@code collection.yaml}, and the surveys that it names. */
public final class CollectionReader {
    private static final String KIND = "collection";

    private CollectionReader() {}

    /**
     * The collection, without any part that has an error; null if the file is no collection at all.
     *
     * @param files gives the text of a file that the collection names, or throws {@link UnreadableFileException}
     */
    public static @Nullable SurveyCollection read(
            SourceText file, Function<String, SourceText> files, Diagnostics diagnostics) {
        Tree tree = YamlParser.parse(file, diagnostics);
        if (tree == null) {
            return null;
        }
        Section top = new Section(SourceText.standingFor(file.span(0, 0), "a collection"), tree, diagnostics);
        if (!top.isMapping() || !top.has(KIND)) {
            diagnostics.error(
                    "unknown-kind",
                    tree.span(),
                    "this file is not a collection",
                    "a collection starts with collection: and its name");
            return null;
        }
        String name = top.require(KIND).text("");
        top.get("description").source();
        ZoneId zone = requireNonNullElse(top.get("timezone").value(Temporals::zone), ZoneOffset.UTC);
        Map<String, ScheduledSurvey> surveys = new LinkedHashMap<>();
        Set<String> unreadable = new HashSet<>();
        Map<String, Optional<Survey>> byFile = new HashMap<>();
        for (Section survey : top.require("surveys").members()) {
            requirePathName(survey, survey.name(), survey.span());
            boolean restricted =
                    survey.has("restricted") && survey.require("restricted").flag(true);
            Map<String, List<String>> schedules = schedules(survey.get("schedules"));
            SourceText path = survey.require("file").source();
            survey.finish();
            Optional<Survey> design = path == null
                    ? Optional.empty()
                    : byFile.computeIfAbsent(path.text(), key -> design(path, files, diagnostics));
            design.ifPresentOrElse(
                    found -> surveys.put(
                            survey.name(),
                            new ScheduledSurvey(surveys.size(), survey.name(), found, restricted, schedules)),
                    () -> unreadable.add(survey.name()));
        }
        Map<String, SourceText> variables = new LinkedHashMap<>();
        for (Section variable : top.get("variables").members()) {
            requirePathName(variable, variable.name(), variable.span());
            variables.put(
                    variable.name(),
                    requireNonNullElse(variable.source(), SourceText.standingFor(variable.span(), "")));
        }
        List<SurveyRule> rules = top.get("rules").members().stream()
                .flatMap(rule -> Stream.ofNullable(rule(rule.asRule())))
                .toList();
        // This also applies to its surveys, because their JSON is in the vendor's format.
        top.get(WarningCodes.KEY).sources().stream()
                .filter(code -> diagnostics.isWarning(code.whole()))
                .forEach(code -> diagnostics.ignore(code.text()));
        top.finish();
        return new SurveyCollection(name, zone, surveys, unreadable, variables, rules);
    }

    private static Optional<Survey> design(
            SourceText path, Function<String, SourceText> files, Diagnostics diagnostics) {
        try {
            return Optional.ofNullable(SurveyReader.read(files.apply(path.text()), diagnostics));
        } catch (UnreadableFileException e) {
            diagnostics.error("unreadable-file", path.whole(), e.getMessage());
        } catch (InvalidPathException e) {
            diagnostics.error(
                    "unreadable-file",
                    path.whole(),
                    InvalidValueException.quote(path.text()) + " cannot be the name of a file");
        }
        return Optional.empty();
    }

    private static Map<String, List<String>> schedules(Section section) {
        Map<String, List<String>> schedules = new LinkedHashMap<>();
        for (Section schedule : section.members()) {
            UniqueNames names = new UniqueNames("start events of schedule " + schedule.name(), section.diagnostics());
            schedules.put(
                    schedule.name(),
                    schedule.sources().stream()
                            .filter(names::take)
                            .map(SourceText::text)
                            .toList());
        }
        return schedules;
    }

    private static void requirePathName(Section section, String name, Span span) {
        if (!Names.fitsPath(name)) {
            section.diagnostics()
                    .error(
                            "bad-name",
                            span,
                            InvalidValueException.quote(name) + " cannot be written in a rule",
                            "use letters, digits and _");
        }
    }

    private static @Nullable SurveyRule rule(Section rule) {
        SourceText trigger = rule.require("trigger").source();
        SourceText precondition = condition(rule, "precondition");
        SourceText when = condition(rule, "when");
        BlankMode blanks = requireNonNullElse(rule.get("blanks").value(BlankMode::parse), BlankMode.AS_NULL);
        rule.get("description").source();
        boolean notifies = rule.has(SurveyRule.Notification.ACTION);
        boolean checks = rule.has(SurveyRule.CriteriaCheck.ACTION);
        rule.ignoreWarnings();
        rule.finish();
        if (notifies && checks) {
            rule.diagnostics()
                    .error(
                            "two-actions",
                            rule.span(),
                            "this rule has more than one action: notify and criteria_check",
                            "make two rules of it");
        } else if (!notifies && !checks && !rule.diagnostics().hasErrors()) {
            rule.diagnostics()
                    .error("missing-key", rule.span(), "this rule has no action", "add notify: or criteria_check:");
        }
        SurveyRule.Effect effect = notifies
                ? notification(rule.get(SurveyRule.Notification.ACTION))
                : criteriaCheck(rule.get(SurveyRule.CriteriaCheck.ACTION));
        return trigger == null || effect == null
                ? null
                : new SurveyRule(rule.name(), rule.span(), trigger, precondition, when, blanks, effect);
    }

    /** It may be left out, but a key with nothing after it is a mistake that would make the rule always fire. */
    private static @Nullable SourceText condition(Section rule, String key) {
        return rule.has(key) ? rule.require(key).source() : null;
    }

    private static SurveyRule.@Nullable Effect notification(Section notify) {
        List<String> to =
                notify.get("to").sources().stream().map(SourceText::text).toList();
        SourceText message = notify.require("message").source();
        notify.finish();
        return message == null ? null : new SurveyRule.Notification(to, message);
    }

    private static SurveyRule.Effect criteriaCheck(Section check) {
        Map<String, SourceText> outputs = new LinkedHashMap<>();
        for (Section output : check.get("outputs").members()) {
            outputs.put(output.name(), requireNonNullElse(output.source(), SourceText.standingFor(output.span(), "")));
        }
        check.finish();
        return new SurveyRule.CriteriaCheck(outputs);
    }
}
