package org.rubric.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.survey.Block;
import org.rubric.model.survey.Condition;
import org.rubric.model.survey.Score;
import org.rubric.model.survey.Survey;
import org.rubric.model.survey.Validation;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/** Reads a survey's JSON, as it is written for the vendor. */
public final class SurveyReader {
    private static final String NAME = "name";
    private static final String CONDITIONS = "conditions";
    private static final String VALIDATIONS = "validations";
    private static final String FUNCTION = "function";
    private static final Map<String, Condition.Operand> OPERANDS = Map.of(
            NAME, Condition.Operand.NAME, "number", Condition.Operand.NUMBER, "static", Condition.Operand.STATIC);

    private final Diagnostics diagnostics;

    /** The names under the blocks' {@code validationSettings}. */
    private final List<SourceText> validationUses = new ArrayList<>();

    private SurveyReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The survey, without any part that has an error; null if the file is no survey at all. */
    public static @Nullable Survey read(SourceText file, Diagnostics diagnostics) {
        Tree tree = VendorJsonParser.parse(file, diagnostics);
        if (tree == null) {
            return null;
        }
        VendorObject top =
                tree instanceof Tree.Mapping mapping ? new VendorObject(mapping, "a survey", diagnostics) : null;
        if (top == null || !top.has("sections")) {
            diagnostics.error(
                    "unknown-kind",
                    tree.span(),
                    "this file is not a survey",
                    "a survey is an object with \"sections\"");
            return null;
        }
        top.warnOfMisspelt(CONDITIONS, VALIDATIONS, "scores");
        SurveyReader reader = new SurveyReader(diagnostics);
        String name = top.text(NAME, top.text("label", file.name()));
        return new Survey(
                name,
                top.text("label", name),
                reader.blocks(top),
                reader.conditions(top),
                reader.validations(top),
                reader.scores(top));
    }

    private Map<String, Block> blocks(VendorObject top) {
        Map<String, Block> blocks = new LinkedHashMap<>();
        UniqueNames names = new UniqueNames("blocks", diagnostics);
        UniqueNames sectionNames = new UniqueNames("sections", diagnostics);
        for (VendorObject section : top.objects("sections", "a section")) {
            Optional.ofNullable(section.text(NAME)).ifPresent(sectionNames::take);
            section.warnOfMisspelt("blocks");
            SourceText condition = section.text("condition");
            if (condition != null) {
                diagnostics.error(
                        "misplaced-key",
                        condition.whole(),
                        "a section cannot have a condition, so its answers would always count",
                        "put the condition on each of its blocks");
            }
            for (VendorObject block : section.objects("blocks", "a block")) {
                SourceText name = block.require(NAME);
                if (name != null && names.take(name)) {
                    blocks.put(name.text(), new BlockReader(block, diagnostics).read(blocks.size(), name));
                }
                noteValidationUses(block);
            }
        }
        return blocks;
    }

    private void noteValidationUses(VendorObject block) {
        if (block.hasList("validationSettings")) {
            block.objects("validationSettings", "a validation setting")
                    .forEach(setting -> Optional.ofNullable(setting.text(NAME)).ifPresent(validationUses::add));
        }
    }

    private Map<String, Validation> validations(VendorObject top) {
        Map<String, Validation> validations = new LinkedHashMap<>();
        UniqueNames names = new UniqueNames(VALIDATIONS, diagnostics);
        List<String> declared = new ArrayList<>();
        for (VendorObject validation : top.objects(VALIDATIONS, "a validation")) {
            validation.warnOfMisspelt(NAME, FUNCTION);
            SourceText name = validation.require(NAME);
            SourceText function = validation.require(FUNCTION);
            if (name != null && names.take(name)) {
                declared.add(name.text());
                if (function != null) {
                    validations.put(name.text(), new Validation(name.text(), function));
                }
            }
        }
        for (SourceText use : validationUses) {
            if (!declared.contains(use.text())) {
                diagnostics.warnOfUnknown(
                        "unknown-name",
                        use.whole(),
                        "the survey has no validation " + use.text(),
                        use.text(),
                        declared);
            }
        }
        return validations;
    }

    private Map<String, Condition> conditions(VendorObject top) {
        Map<String, Condition> conditions = new LinkedHashMap<>();
        UniqueNames names = new UniqueNames(CONDITIONS, diagnostics);
        for (VendorObject condition : top.objects(CONDITIONS, "a condition")) {
            SourceText name = condition.require(NAME);
            if (name != null && names.take(name)) {
                conditions.put(
                        name.text(), requireNonNullElse(condition(name, condition), new Condition.Invalid(name)));
            }
        }
        return conditions;
    }

    private @Nullable Condition condition(SourceText name, VendorObject condition) {
        SourceText type = condition.text("type");
        SourceText operation = condition.require("operation");
        if (type != null && !type.text().matches("(?i)single|compound")) {
            diagnostics.unknown(
                    "bad-value",
                    type.whole(),
                    "there is no type of condition " + type.text(),
                    type.text(),
                    List.of("single", "compound"));
            return null;
        } else if (operation == null) {
            return null;
        } else if (type == null ? !condition.has(CONDITIONS) : type.text().equalsIgnoreCase("single")) {
            return single(name, operation, condition);
        }
        List<SourceText> parts = condition.texts(CONDITIONS);
        if (parts.isEmpty()) {
            condition.missing(CONDITIONS);
            return null;
        }
        return new Condition.Compound(name, operation, parts);
    }

    private @Nullable Condition single(SourceText name, SourceText operation, VendorObject condition) {
        SourceText block = condition.require("blockName");
        VendorObject answer = condition.object("answer", "a condition's answer");
        VendorObject optional = condition.object("optionalAnswer", "a condition's optional answer");
        if ((answer == null) == (optional == null)) {
            diagnostics.error(
                    "missing-key",
                    condition.span(),
                    "a single condition needs either \"answer\" or \"optionalAnswer\"");
            return null;
        }
        VendorObject holder = requireNonNull(answer == null ? optional : answer);
        Condition.Operand operand = answer == null ? Condition.Operand.OPTIONAL_ANSWER : operand(answer);
        if (block == null || operand == null) {
            return null;
        }
        SourceText value = holder.require(
                switch (operand) {
                    case NAME, OPTIONAL_ANSWER -> NAME;
                    case NUMBER -> "number";
                    case STATIC -> "value";
                });
        return value == null ? null : new Condition.Single(name, block, operation, operand, value);
    }

    private Condition.@Nullable Operand operand(VendorObject answer) {
        SourceText type = answer.require("type");
        Condition.Operand operand =
                type == null ? null : OPERANDS.get(type.text().toLowerCase(Locale.ROOT));
        if (type != null && operand == null) {
            diagnostics.unknown(
                    "bad-value",
                    type.whole(),
                    "there is no type of answer " + type.text(),
                    type.text(),
                    new TreeSet<>(OPERANDS.keySet()));
        }
        return operand;
    }

    private Map<String, Score> scores(VendorObject top) {
        Map<String, Score> scores = new LinkedHashMap<>();
        UniqueNames names = new UniqueNames("scores", diagnostics);
        for (VendorObject score : top.objects("scores", "a score")) {
            score.warnOfMisspelt("label", "display", FUNCTION, "result");
            SourceText name = score.require(score.has("score") && !score.has(NAME) ? "score" : NAME);
            if (name != null && names.take(name)) {
                warnOfKeysThatTheVendorNeeds(score, name);
                scores.put(
                        name.text(),
                        new Score(
                                scores.size(),
                                name.text(),
                                score.text("label", name.text()),
                                score.flag("display", true),
                                score.require(FUNCTION),
                                categories(score)));
            }
        }
        return scores;
    }

    private void warnOfKeysThatTheVendorNeeds(VendorObject score, SourceText name) {
        List<String> lacking = Stream.of("label", "display")
                .filter(key -> !score.has(key))
                .map(key -> '"' + key + '"')
                .toList();
        if (!lacking.isEmpty() && diagnostics.lints()) {
            diagnostics
                    .inRule(name.text())
                    .warning(
                            "vendor-limit",
                            name.whole(),
                            "the vendor's system refuses a score with no " + String.join(" or ", lacking),
                            "add " + String.join(" and ", lacking));
        }
    }

    private static List<Score.Category> categories(VendorObject score) {
        List<Score.Category> categories = new ArrayList<>();
        for (VendorObject result : score.objects("result", "a result")) {
            result.warnOfMisspelt("condition", "value");
            SourceText value = result.require("value");
            if (value != null) {
                categories.add(new Score.Category(result.text("condition"), value));
            }
        }
        return categories;
    }
}
