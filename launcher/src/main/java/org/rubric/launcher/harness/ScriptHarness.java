package org.rubric.launcher.harness;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.launcher.data.UntypedText;
import org.rubric.launcher.engine.Evaluator;
import org.rubric.launcher.engine.ExpressionDialect;
import org.rubric.launcher.engine.Formula;
import org.rubric.launcher.engine.Settings;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Owner;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Overlay;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;

/**
 * A script, whose cases are records.
 *
 * @param names those that it looks for in its data
 */
public record ScriptHarness(
        String rule, SourceText text, ExpressionDialect dialect, List<String> names, List<String> fields)
        implements Harness<Map<?, ?>> {
    private static final String DATA = "data";

    @Override
    public String kind() {
        return "script";
    }

    @Override
    public Map<String, String> rules() {
        return Map.of(rule, "it needs a record");
    }

    @Override
    public Stream<Prospect> prospects() {
        return Stream.of(Prospect.of(rule, Outcome.VALUE)
                .with(
                        Outcome.VALUE,
                        Prospect.OfKind.of(dialect.term(text, new Diagnostics()).type())));
    }

    @Override
    public String rootOf(String name) {
        return text.name();
    }

    @Override
    public void requireTarget(String target) {
        throw new InvalidValueException("a script's outcome has no target");
    }

    @Override
    public List<String> keys() {
        return Stream.concat(Stream.of(DATA), TestReader.SETTINGS.stream()).toList();
    }

    @Override
    public ZoneId zone(Settings settings) {
        return settings.zone();
    }

    @Override
    public Map<?, ?> read(Given given, ZoneId zone) {
        boolean isFormula = dialect == ExpressionDialect.FORMULA;
        Tree.Mapping record = given.record(DATA, Overlay::nested);
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        for (Tree.Member member : record.members()) {
            if (!isFormula && member.value() instanceof Tree.Mapping keyed) {
                keyed.members().forEach(inner -> requireRead(member.name() + "." + inner.name(), inner, given));
            } else if (Owner.find(member.name()) == null) {
                // Dates take their zone from Site and User, which a formula need not name.
                requireRead(member.name(), member, given);
            }
            given.attempt(
                    member.value().span(),
                    () -> data.put(
                            member.name(), Given.plain(member.value(), isFormula ? UntypedText::value : word -> word)));
        }
        given.attempt(record.span(), () -> dialect.requireClear(data));
        return data;
    }

    private void requireRead(String name, Tree.Member member, Given given) {
        if (!names.contains(dialect == ExpressionDialect.FORMULA ? name : SignalEvent.lower(name))) {
            given.error(
                    "unknown-name",
                    member.key().span(),
                    "the script does not read " + name,
                    Suggestions.hint(name, names));
        }
    }

    @Override
    public Function<Map<?, ?>, List<Outcome>> load(Evaluator evaluator, Settings settings) {
        Formula formula = evaluator.formula(dialect, text.name(), text.text(), settings);
        return data -> List.of(formula.evaluate(data).asOutcome(rule));
    }
}
