package org.rubric.toolkit.rules.script;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rubric.model.outcome.Outcome;
import org.rubric.read.UnreadableFileException;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.InputListener;
import org.rubric.toolkit.rules.RunData;

/** The records that a script runs on. With no data named, there is one empty record. */
final class ScriptData implements RunData<ScriptRecord> {
    private final Plan plan;
    private final List<String> names;
    private final ExpressionDialect dialect;
    private final List<DataFile> files;
    private final InputListener listener;
    private long records;

    ScriptData(
            String rule,
            List<String> names,
            ExpressionDialect dialect,
            @Nullable List<DataFile> given,
            InputListener listener) {
        this.plan = new Plan(true, false, null, "run and write", "Running " + rule, "record");
        this.names = names;
        this.listener = listener;
        this.dialect = dialect;
        this.files = given == null ? List.of() : readable(DataFile.withZipsOpened(given, listener), listener);
    }

    private static List<DataFile> readable(List<DataFile> given, InputListener listener) {
        List<DataFile> files = given.stream()
                .filter(file -> file.named() || Records.canRead(file))
                .toList();
        if (files.isEmpty()) {
            throw new UnreadableFileException(
                    "there is no data to run on: no .csv, .tsv, .json or .jsonl file was found");
        }
        DataFile.notePassedOver(
                given.stream().filter(file -> !files.contains(file)).toList(), "no data for a script", listener);
        return files;
    }

    @Override
    public void read(Consumer<Supplier<ScriptRecord>> subjects, Consumer<Outcome> dataErrors) {
        Consumer<ScriptRecord> counted = record -> {
            records++;
            subjects.accept(() -> record);
        };
        if (files.isEmpty()) {
            counted.accept(new ScriptRecord(Map.of(), Map.of()));
        }
        files.forEach(new Records(names, dialect, counted, dataErrors, listener)::read);
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public List<DataFile> files() {
        return files;
    }

    @Override
    public @Nullable String subjectOf(ScriptRecord record) {
        return null;
    }

    @Override
    public List<Outcome> withSource(ScriptRecord record, List<Outcome> outcomes) {
        return outcomes.stream().map(outcome -> outcome.with(record.source())).toList();
    }

    @Override
    public Map<String, Long> counts() {
        return Map.of("Records", records);
    }
}
