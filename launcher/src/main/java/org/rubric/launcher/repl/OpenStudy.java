package org.rubric.launcher.repl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.study.CheckedRule;
import org.rubric.check.study.CheckedStudy;
import org.rubric.check.study.PathProbe;
import org.rubric.check.study.StudyChecker;
import org.rubric.launcher.console.Console;
import org.rubric.model.casebook.Address;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Entry;
import org.rubric.model.casebook.Instance;
import org.rubric.model.outcome.Outcome;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Field;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemType;
import org.rubric.model.study.Level;
import org.rubric.model.study.Notation;
import org.rubric.model.study.Study;
import org.rubric.model.value.BlankMode;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Kind;
import org.rubric.read.Json;
import org.rubric.read.RuleFileKind;
import org.rubric.read.StudyReader;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostic;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;
import org.rubric.toolkit.RuleSets;
import org.rubric.toolkit.completion.StudyVocabulary;
import org.rubric.toolkit.completion.Vocabulary;
import org.rubric.toolkit.eval.Evaluator;
import org.rubric.toolkit.eval.Settings;
import org.rubric.toolkit.input.Assignment;
import org.rubric.toolkit.input.DataFile;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.rules.study.StudyData;
import org.rubric.toolkit.rules.study.VendorDesigns;
import org.rubric.toolkit.text.Display;

/** A study at the prompt: its subjects, the one that is chosen, and the form that {@code @Form} means. Nothing is saved. */
final class OpenStudy implements AutoCloseable {
    private static final String MADE_UP = "new";
    private static final int MOST_FAULTS = 5;
    private static final String FORM = "@Form.";

    private final CheckedStudy study;
    private final Map<String, Casebook> casebooks;
    private final Console console;
    private final Evaluator evaluator;
    private final Function<Casebook, List<Outcome>> derivations;
    /** Returns a copy of a casebook with its derived values. Working on a copy keeps old derived values out of new ones. */
    private final Map<Casebook, Casebook> derived = new HashMap<>();

    private Casebook casebook;
    private @Nullable Instance form;

    private OpenStudy(CheckedStudy study, Map<String, Casebook> casebooks, Instant now, Console console) {
        this.study = study;
        this.casebooks = casebooks;
        this.console = console;
        this.casebook = casebooks.values().iterator().next();
        this.evaluator = Evaluator.at(now, study.design().settings().zone(), false);
        List<CheckedRule> rules = study.rules().stream()
                .filter(rule -> rule.kind() == ActionKind.DERIVE)
                .toList();
        this.derivations = evaluator.study(new CheckedStudy(study.design(), rules, study.conversions()), null);
    }

    /** With no data there is one subject, whose casebook is empty. */
    static OpenStudy load(Path file, List<Path> data, Notation notation, Settings settings, Console console) {
        CheckedStudy study = check(file, console);
        List<DataFile> files = DataFile.list(data).stream()
                .filter(each -> FileType.of(file) == FileType.ODM
                        || !each.path()
                                .toAbsolutePath()
                                .normalize()
                                .equals(file.toAbsolutePath().normalize()))
                .map(each -> each.with(notation))
                .toList();
        Map<String, Casebook> casebooks = new LinkedHashMap<>();
        if (!data.isEmpty()) {
            List<Outcome> faults = new ArrayList<>();
            new StudyData(study.design(), files, RuleSets.CASEBOOK_FORMATS, console)
                    .readAll(each -> casebooks.put(each.subject(), each), faults::add);
            console.progress().stop();
            note(faults, console);
        }
        if (casebooks.isEmpty()) {
            console.note("there is no data, so the casebook is empty; fill it with :set");
            casebooks.put(MADE_UP, new Casebook(study.design(), MADE_UP));
        }
        return new OpenStudy(
                study, casebooks, settings.instant(study.design().settings().zone()), console);
    }

    /** A study loads even if a rule has an error, because users come to the prompt to repair such rules. */
    private static CheckedStudy check(Path file, Console console) {
        Diagnostics diagnostics = new Diagnostics();
        Study design = VendorDesigns.isDesign(file)
                ? VendorDesigns.read(file, diagnostics)
                : StudyReader.read(yaml(file), diagnostics);
        CheckedStudy checked = design == null ? null : StudyChecker.check(design, diagnostics);
        List<Diagnostic> errors =
                diagnostics.list().stream().filter(Diagnostic::isError).toList();
        if (checked == null || !VendorDesigns.isUsable(diagnostics)) {
            errors.forEach(error -> console.tell(error.render()));
            throw new UnreadableFileException(
                    file + " has " + Display.count(errors.size(), "error") + ", and was not loaded");
        } else if (!errors.isEmpty()) {
            console.note("left out, for errors that rubric check shows: "
                    + Display.some(errors.stream()
                            .map(error -> String.valueOf(error.rule()))
                            .distinct()
                            .toList()));
        }
        return checked;
    }

    private static SourceText yaml(Path file) {
        if (!Files.exists(file)) {
            throw new UnreadableFileException("there is no file " + file);
        }
        SourceText text = FileType.of(file) == FileType.YAML ? TextFiles.read(file) : null;
        if (text == null || RuleFileKind.detect(file.toString(), text.text()) != RuleFileKind.STUDY) {
            throw new UnreadableFileException(
                    file + " is not a study; the prompt loads a study (.yaml) or a design (.xlsx or .xml)");
        }
        return text;
    }

    private static void note(List<Outcome> faults, Console console) {
        faults.stream()
                .limit(MOST_FAULTS)
                .forEach(fault -> console.note(Display.line(Stream.of(
                                fault.subject(), fault.target(), fault.details().get(Outcome.MESSAGE))
                        .filter(Objects::nonNull)
                        .map(String::valueOf)
                        .collect(Collectors.joining(": ")))));
        if (faults.size() > MOST_FAULTS) {
            console.note("rubric run shows " + Display.count(faults.size() - MOST_FAULTS, "more problem"));
        }
    }

    String title() {
        return study.design().name() + ": " + Display.count(casebooks.size(), "subject");
    }

    /** As {@code 01-001 $Logs.Logs.AE[2]}. */
    String place() {
        return casebook.subject() + (form == null ? "" : " " + form.path());
    }

    List<String> subjects() {
        return List.copyOf(casebooks.keySet());
    }

    /** Stays at the same form, if the other subject has it. */
    void choose(String subject) {
        Casebook chosen = casebooks.get(subject);
        if (chosen == null) {
            throw new InvalidValueException(
                    "the data has no subject " + subject + "; it has " + Display.some(subjects()));
        }
        casebook = chosen;
        form = form == null ? null : address(form.path()).find(chosen);
    }

    /** The paths of the subject's forms. */
    List<String> forms() {
        return instances().stream().map(Instance::path).toList();
    }

    private List<Instance> instances() {
        List<Instance> forms = new ArrayList<>();
        casebook.root().visit(Level.FORM, forms::add);
        return forms.stream().filter(instance -> instance.level() == Level.FORM).toList();
    }

    /** Goes to a form by its path, or by its name if the subject has it once. An empty text leaves the form. */
    void goTo(String where) {
        if (where.isEmpty()) {
            form = null;
            return;
        } else if (where.startsWith("$")
                ? !address(where).is(Level.FORM)
                : !study.design().forms().containsKey(where)) {
            throw new InvalidValueException(Suggestions.withHint(
                    where + " is not a form", where, study.design().forms().keySet()));
        }
        List<Instance> found = where.startsWith("$")
                ? Stream.ofNullable(address(where).find(casebook)).toList()
                : instances().stream()
                        .filter(instance -> instance.definition().name().equals(where))
                        .toList();
        if (found.isEmpty()) {
            throw new InvalidValueException("subject " + casebook.subject() + " has no form " + where
                    + "; to make it, :set a value in it by its full path");
        } else if (found.size() > 1) {
            throw new InvalidValueException(
                    "subject " + casebook.subject() + " has that form " + found.size() + " times; choose one of "
                            + Display.some(found.stream().map(Instance::path).toList()));
        }
        form = found.get(0);
    }

    void set(Assignment assignment) {
        String path = assignment.name();
        if (form != null && path.regionMatches(true, 0, FORM, 0, FORM.length())) {
            path = form.path() + "." + path.substring(FORM.length());
        } else if (!path.startsWith("$")) {
            throw new InvalidValueException("in a study, :set takes a full path from $, or after :at one from @Form");
        }
        Address address = address(path);
        String text = unquoted(assignment.text());
        Item item = address.item();
        Field field = address.field();
        ItemType type = field != null && field.kind() != Kind.UNKNOWN
                ? ItemType.of(field.kind())
                : item == null ? ItemType.of(Kind.TEXT) : item.type();
        if (item != null && field == null && item.derived()) {
            console.note("item " + item.name() + " is derived, so its rule may replace this value");
        }
        Entry.of(address, type.parse(text, casebook.siteZone()), casebook.siteZone())
                .store(casebook);
        derived.remove(casebook);
    }

    private static String unquoted(String text) {
        if (text.startsWith("\"") && (text.length() == 1 || !text.endsWith("\""))) {
            throw new InvalidValueException("a value that starts with a quote must end with one");
        }
        return text.startsWith("\"") ? String.valueOf(Json.parse(text)) : text;
    }

    private Address address(String path) {
        return Address.parse(study.design().schedule(), path);
    }

    CasebookExpression prepare(SourceText formula, BlankMode blanks) {
        return new CasebookExpression(study, formula, form, blanks);
    }

    List<CasebookExpression.Result> run(CasebookExpression typed) {
        return typed.run(evaluator, derived.computeIfAbsent(casebook, this::derive));
    }

    private Casebook derive(Casebook entered) {
        Casebook copy = entered.copy();
        note(derivations.apply(copy).stream().filter(Outcome::isError).toList(), console);
        return copy;
    }

    Vocabulary vocabulary() {
        Study design = study.design();
        String name = form == null ? "" : form.definition().name();
        return new StudyVocabulary(
                design, new PathProbe(design, name, "", SourceText.of("", "")), (list, code) -> null);
    }

    @Override
    public void close() {
        evaluator.close();
    }
}
