package org.rubric.toolkit.input.veeva.listing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rubric.model.study.Codelist;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;

/** Finds the code of a choice or a unit by its label, because listings show labels and rules compare codes. */
final class ChoiceLabels {
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");

    private final Map<String, String> labelsByCode;
    private final Map<String, List<String>> codesByLabel = new LinkedHashMap<>();

    ChoiceLabels(Map<String, String> labelsByCode) {
        this.labelsByCode = labelsByCode;
        labelsByCode.forEach((code, label) -> codesByLabel
                .computeIfAbsent(withSingleSpaces(label), key -> new ArrayList<>())
                .add(code));
    }

    private static String withSingleSpaces(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /**
     * The code that a cell stands for, or the cell itself if it is no label.
     *
     * @param labelsFirst whether a cell that is both a code and another code's label is taken as the label
     */
    String code(String cell, boolean labelsFirst) {
        if (!labelsFirst && labelsByCode.containsKey(cell)) {
            return cell;
        }
        List<String> codes = codesByLabel.getOrDefault(withSingleSpaces(cell), List.of(cell));
        if (codes.size() > 1) {
            throw new InvalidValueException(InvalidValueException.quote(cell) + " is the label of more than one code: "
                    + String.join(", ", codes));
        }
        return codes.get(0);
    }

    /** The code of a cell that should hold a label of this codelist. */
    String requireCode(String cell, Codelist codelist) {
        String code = code(cell, true);
        if (!labelsByCode.containsKey(code)) {
            throw new InvalidValueException(Suggestions.withHint(
                    InvalidValueException.quote(cell) + " is not a choice of the codelist " + codelist.name(),
                    cell,
                    codesByLabel.keySet()));
        }
        return code;
    }
}
