package org.rubric.model.study;

import java.util.List;
import java.util.Map;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;

/** The choices of an item: each code with its label, in their order. */
public record Codelist(String name, Map<String, String> labelsByCode) {
    /** The code itself, if the list has it. */
    public String require(String code) {
        if (labelsByCode.containsKey(code)) {
            return code;
        }
        throw new InvalidValueException(Suggestions.withHint(
                InvalidValueException.quote(code) + " is not a code of the codelist " + name,
                code,
                labelsByCode.keySet()));
    }

    /** The code that a text is, or else the one code that has it as its label. */
    public String codeFor(String text) {
        if (labelsByCode.containsKey(text)) {
            return text;
        }
        List<String> codes = labelsByCode.keySet().stream()
                .filter(code -> text.equals(labelsByCode.get(code)))
                .toList();
        return require(codes.size() == 1 ? codes.get(0) : text);
    }
}
