package org.rubric.toolkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.rubric.read.RuleFileKind;
import org.rubric.read.TextFiles;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.toolkit.eval.ExpressionDialect;
import org.rubric.toolkit.input.CasebookFormat;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.odm.OdmData;
import org.rubric.toolkit.input.veeva.listing.Listings;
import org.rubric.toolkit.rules.RuleSet;
import org.rubric.toolkit.rules.collection.CollectionRuleSet;
import org.rubric.toolkit.rules.journey.JourneyRuleSet;
import org.rubric.toolkit.rules.script.ScriptRuleSet;
import org.rubric.toolkit.rules.study.StudyRuleSet;
import org.rubric.toolkit.rules.study.VendorDesigns;
import org.rubric.toolkit.rules.survey.SurveyRuleSet;
import org.rubric.toolkit.text.Display;

/** Opens files of rules. This is where a program that uses the toolkit starts. */
public final class RuleSets {
    /** The formats in which other systems export a study's data. Each file goes to the first format that takes it. */
    public static final List<CasebookFormat.Factory> CASEBOOK_FORMATS = List.of(Listings::new, OdmData::new);

    private RuleSets() {}

    /** Reads and checks a file of any kind. This starts no evaluator. See {@link RuleSet#canRun} before running it. */
    public static RuleSet<?> open(Path file, Diagnostics diagnostics) {
        return open(file, TextFiles::read, diagnostics);
    }

    /** {@code texts} returns the text of this file and of the files that it names, which an editor may not have saved. */
    public static RuleSet<?> open(Path file, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        if (VendorDesigns.isDesign(file)) {
            return new StudyRuleSet(file, texts, CASEBOOK_FORMATS, diagnostics);
        }
        return switch (FileType.of(file)) {
            case YAML -> openYaml(file, texts.apply(file), texts, diagnostics);
            case JSON -> new SurveyRuleSet(file, texts.apply(file), diagnostics);
            case FORMULA -> new ScriptRuleSet(file, texts.apply(file), ExpressionDialect.FORMULA, diagnostics);
            case SIGNAL -> new ScriptRuleSet(file, texts.apply(file), ExpressionDialect.SIGNAL, diagnostics);
            case CONDITION -> new ScriptRuleSet(file, texts.apply(file), ExpressionDialect.CONDITION, diagnostics);
            default ->
                throw new UnreadableFileException(
                        Files.exists(file)
                                ? file
                                        + " is not a file of rules, which is a study, collection or journey (.yaml), a design (.xlsx or .xml), a survey (.json) or a script (.formula, .signal, .condition)"
                                        + adviceForData(file)
                                : "there is no file " + file);
        };
    }

    private static String adviceForData(Path file) {
        return Files.isDirectory(file) || FileType.of(file) == FileType.TABLE
                ? "\nIf it is data, name the rules first: rubric run study.yaml " + Display.argument(file)
                        + "\nIf you have no study yet, write one from the data: rubric import " + Display.argument(file)
                        + " -o study.yaml"
                : "";
    }

    private static RuleSet<?> openYaml(
            Path file, SourceText text, Function<Path, SourceText> texts, Diagnostics diagnostics) {
        return switch (RuleFileKind.detect(file.toString(), text.text())) {
            case JOURNEY -> new JourneyRuleSet(file, text, texts, diagnostics);
            case COLLECTION -> new CollectionRuleSet(file, text, texts, diagnostics);
            default -> new StudyRuleSet(file, path -> text, CASEBOOK_FORMATS, diagnostics);
        };
    }
}
