package org.rubric.toolkit.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.value.Blank;
import org.rubric.read.Json;
import org.rubric.toolkit.diff.ComparisonResult;
import org.rubric.toolkit.diff.Difference;
import org.rubric.toolkit.diff.PlacedOutcome;
import org.rubric.toolkit.generate.VersionSearch;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.text.Output;

/** A comparison for programs: each difference as a JSON object on a line of its own. */
public final class ComparisonLines {
    private ComparisonLines() {}

    public static void print(ComparisonResult compared, Output out) {
        for (Difference<Declaration> difference : compared.amendment().differences()) {
            Declaration latest = difference.latest();
            Map<String, Object> identity = new LinkedHashMap<>();
            identity.put(latest.isRule() ? "rule" : "name", latest.name());
            if (difference.change() == Difference.Change.RENAMED) {
                identity.put("old_name", requireNonNull(difference.before()).name());
            }
            if (!latest.where().isEmpty()) {
                identity.put("where", latest.where());
            }
            Optional<VersionSearch.Example> example = compared.examples().getOrDefault(latest, Optional.empty());
            if (compared.examples().containsKey(latest)) {
                identity.put(
                        "example", example.<Object>map(ComparisonLines::fields).orElse(Blank.BLANK));
            }
            out.print(line(latest.isRule() ? "rule" : "design", difference, identity, ComparisonLines::texts));
        }
        for (Difference<PlacedOutcome> difference : compared.outcomeDifferences()) {
            out.print(line("outcome", difference, difference.latest().identity(), PlacedOutcome::content));
        }
    }

    private static Map<String, Object> fields(VersionSearch.Example example) {
        Map<String, Object> fields = new LinkedHashMap<>(example.given());
        fields.put("now", example.now());
        fields.put("old", example.before().stream().map(Outcome::fields).toList());
        fields.put("new", example.after().stream().map(Outcome::fields).toList());
        return fields;
    }

    private static Map<String, Object> texts(Declaration declaration) {
        Map<String, Object> texts = new LinkedHashMap<>();
        declaration.parts().forEach((key, wording) -> texts.put(key, wording.text()));
        return texts;
    }

    private static <T> String line(
            String kind, Difference<T> difference, Map<String, Object> identity, Function<T, Object> content) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", kind);
        fields.put("change", difference.change().word());
        fields.putAll(identity);
        Optional.ofNullable(difference.before()).ifPresent(old -> fields.put("old", content.apply(old)));
        Optional.ofNullable(difference.after()).ifPresent(current -> fields.put("new", content.apply(current)));
        return Json.write(fields);
    }
}
