package org.rubric.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Entry;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.Study;
import org.rubric.read.TextFiles;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.report.Contents;
import org.rubric.toolkit.report.HtmlReport;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.RunOptions;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.run.RunResult;
import org.rubric.toolkit.run.Runner;

/** The toolkit as a program other than the launcher uses it. */
class LibraryTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();

    @Test
    void aWorkbookRunsOnItsExportsAndGivesAPageInMemory() throws IOException {
        RuleSet<?> rules = RuleSets.open(EXAMPLES.resolve("veeva/design.xlsx"), new Diagnostics());
        RunResult result = new Runner(RunOptions.DEFAULT, notes::add)
                .keepingFindings(true)
                .run(rules, DataFile.list(List.of(EXAMPLES.resolve("veeva/exports"))), outcomes::add);
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        HtmlReport.write(new Contents(result, "1", notes), page);

        List<Outcome> queries = outcomes.stream()
                .filter(outcome -> outcome.action().equals("query"))
                .toList();
        assertThat(queries).isNotEmpty().hasSize((int) result.count("query"));
        assertThat(page.toString(UTF_8))
                .contains(rules.name(), queries.get(0).rule(), queries.get(0).subject());
    }

    /** A made-up format: each line of a {@code .pulses} file is a subject and a pulse. */
    private static final class Pulses implements CasebookFormat {
        private final Study study;
        private final List<Path> files = new ArrayList<>();

        Pulses(Study study) {
            this.study = study;
        }

        @Override
        public boolean accept(DataFile file) {
            return file.name().endsWith(".pulses") && files.add(file.path());
        }

        @Override
        public void read(BiConsumer<String, Supplier<Casebook>> subjects, Consumer<Outcome> dataErrors) {
            files.stream()
                    .flatMap(file -> TextFiles.read(file).text().lines())
                    .map(line -> line.split(" ", -1))
                    .forEach(cells -> subjects.accept(cells[0], () -> casebook(cells[0], Long.parseLong(cells[1]))));
        }

        private Casebook casebook(String subject, long pulse) {
            Casebook casebook = new Casebook(study, subject);
            Entry.of(Address.parse(study.schedule(), "$Visits.Day1.VS.VS.PULSE"), pulse, ZoneOffset.UTC)
                    .store(casebook);
            return casebook;
        }
    }

    @Test
    void aNewFormatIsOneClassAndOneEntryInTheList() throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                study: Pulses
                schedule:
                  Visits:
                    events:
                      Day1: {forms: [VS]}
                forms:
                  VS:
                    groups:
                      VS:
                        items:
                          PULSE: {type: number, max: 120}
                """);
        Files.writeString(folder.resolve("ward.pulses"), "calm 70\nracing 150\n");
        List<CasebookFormat.Factory> formats = new ArrayList<>(RuleSets.CASEBOOK_FORMATS);
        formats.add((design, listener) -> new Pulses(design));
        Diagnostics diagnostics = new Diagnostics();
        StudyRuleSet rules = new StudyRuleSet(study, TextFiles::read, formats, diagnostics);
        assertThat(diagnostics.list()).map(Diagnostic::render).isEmpty();

        RunResult result =
                new Runner(RunOptions.DEFAULT, notes::add).run(rules, DataFile.list(List.of(folder)), outcomes::add);

        assertThat(result.countsInWords()).isEqualTo("2 subjects");
        assertThat(outcomes)
                .map(outcome -> outcome.rule() + " " + outcome.subject())
                .containsExactly("range racing");
    }
}
