package org.rubric.toolkit.rules.script;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.CheckedScript;
import org.rubric.check.DataReference;
import org.rubric.model.journey.SignalEvent;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.outcome.RuleStatistics;
import org.rubric.model.outcome.RuleTrace;
import org.rubric.model.study.Owner;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Overlay;
import org.rubric.read.RuleFileKind;
import org.rubric.read.TestReader;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.FormulaParser;
import org.rubric.syntax.SignalParser;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.eval.Formula;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.input.UntypedText;
import org.rubric.toolkit.rules.DeclarationBuilder;
import org.rubric.toolkit.rules.DesignSnapshot;
import org.rubric.toolkit.rules.OutcomePattern;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RuleText;
import org.rubric.toolkit.rules.RunData;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.TestCaseData;

/** One expression in a file, which runs once, or once for each record of its data. */
public final class ScriptRuleSet implements RuleSet<ScriptRecord> {
    private static final List<String> FIELDS =
            List.of("rule", "action", "type", "value", "message", "file", "row", "line", "record");

    private static final String DATA = "data";

    private final Path file;
    private final String rule;
    private final SourceText text;
    private final ExpressionDialect dialect;

    /** The names that it looks for in its data. */
    private final List<String> names;

    public ScriptRuleSet(Path file, SourceText text, ExpressionDialect dialect, Diagnostics diagnostics) {
        String fileName = String.valueOf(file.getFileName());
        this.file = file;
        this.rule = fileName.substring(0, fileName.lastIndexOf('.'));
        this.text = text;
        this.dialect = dialect;
        this.names = dialect.check(text, diagnostics);
    }

    /** The paths that it reads in its data, with dots between their steps. */
    public List<String> paths() {
        if (dialect != ExpressionDialect.FORMULA) {
            return names;
        }
        Set<String> paths = new LinkedHashSet<>();
        dialect.term(text, Diagnostics.withoutLint()).visit(part -> {
            if (part instanceof DataReference path && !path.optional()) {
                paths.add(path.steps().stream().map(Expr.Segment::name).collect(Collectors.joining(".")));
            }
        });
        return List.copyOf(paths);
    }

    /** The script with its typed tree, which is made anew for each call. */
    public CheckedScript checked() {
        return new CheckedScript(
                rule, dialect.term(text, Diagnostics.withoutLint()), dialect != ExpressionDialect.FORMULA);
    }

    @Override
    public RuleFileKind kind() {
        return RuleFileKind.SCRIPT;
    }

    @Override
    public String name() {
        return rule;
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }

    @Override
    public Set<String> actions() {
        return Set.of(Outcome.VALUE);
    }

    @Override
    public DesignSnapshot snapshot() {
        DeclarationBuilder parts = new DeclarationBuilder()
                .expression(
                        dialect.word(),
                        text,
                        dialect == ExpressionDialect.FORMULA ? FormulaParser::parse : SignalParser::parse);
        return new DesignSnapshot(rule, List.of(parts.ofRule(rule, "")));
    }

    @Override
    public List<RuleText> describe(RuleTrace trace) {
        return List.of(new RuleText(rule, Outcome.VALUE, text.text().strip(), RuleText.State.of(trace.hasRun(rule))));
    }

    @Override
    public RunData<ScriptRecord> openData(@Nullable List<DataFile> files, RunOptions options, InputListener listener) {
        return new ScriptData(rule, names, dialect, files, listener);
    }

    @Override
    public List<String> outcomeFields() {
        return FIELDS;
    }

    @Override
    public Map<String, String> rules() {
        return Map.of(rule, "it needs a record");
    }

    @Override
    public Stream<OutcomePattern> possibleOutcomes() {
        return Stream.of(OutcomePattern.of(rule, Outcome.VALUE)
                .with(
                        Outcome.VALUE,
                        OutcomePattern.OfKind.of(
                                dialect.term(text, new Diagnostics()).type())));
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
    public List<String> caseKeys() {
        return Stream.concat(Stream.of(DATA), TestReader.SETTINGS.stream()).toList();
    }

    @Override
    public ZoneId zone(Settings settings) {
        return settings.zone();
    }

    @Override
    public ScriptRecord readCase(TestCaseData testCase, ZoneId zone) {
        boolean isFormula = dialect == ExpressionDialect.FORMULA;
        Tree.Mapping record = testCase.record(DATA, Overlay::nested);
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        for (Tree.Member member : record.members()) {
            if (!isFormula && member.value() instanceof Tree.Mapping keyed) {
                keyed.members().forEach(inner -> requireRead(member.name() + "." + inner.name(), inner, testCase));
            } else if (Owner.find(member.name()) == null) {
                // Dates take their zone from Site and User, which a formula need not name.
                requireRead(member.name(), member, testCase);
            }
            testCase.attempt(
                    member.value().span(),
                    () -> data.put(
                            member.name(),
                            TestCaseData.plain(member.value(), isFormula ? UntypedText::value : word -> word)));
        }
        testCase.attempt(record.span(), () -> dialect.requireClear(data));
        return new ScriptRecord(data, Map.of());
    }

    private void requireRead(String name, Tree.Member member, TestCaseData testCase) {
        if (!names.contains(dialect == ExpressionDialect.FORMULA ? name : SignalEvent.lower(name))) {
            testCase.error(
                    "unknown-name",
                    member.key().span(),
                    "the script does not read " + name,
                    Suggestions.hint(name, names));
        }
    }

    @Override
    public Function<ScriptRecord, List<Outcome>> load(
            Evaluator evaluator, RunOptions options, @Nullable RuleStatistics statistics) {
        Formula formula = evaluator.formula(dialect, text.name(), text.text(), options.settings());
        RuleTrace trace = statistics == null ? null : statistics.trace();
        return record -> {
            long start = System.nanoTime();
            Outcome outcome = formula.evaluate(record.members()).asOutcome(rule);
            if (statistics != null) {
                statistics.addTime(rule, System.nanoTime() - start);
            }
            if (trace != null) {
                trace.ran(rule);
            }
            return List.of(outcome);
        };
    }
}
