package org.rubric.model.study;

import java.util.List;
import java.util.Map;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Suggestions;

/** The choices of an item: each code with its label, in their order. */
public record Codelist(String name, Map<String, String> labelsByCode) {
    /** Returns the code, or throws if the list lacks it. */
    public String require(String code) {
        if (labelsByCode.containsKey(code)) {
            return code;
        }
        throw new InvalidValueException(Suggestions.withHint(
                InvalidValueException.quote(code) + " is not a code of the codelist " + name,
                code,
                labelsByCode.keySet()));
    }

    /** Returns the text if it is a code, or else the only code that has the text as its label. */
    String codeFor(String text) {
        if (labelsByCode.containsKey(text)) {
            return text;
        }
        List<String> codes = labelsByCode.keySet().stream()
                .filter(code -> text.equals(labelsByCode.get(code)))
                .toList();
        return require(codes.size() == 1 ? codes.get(0) : text);
    }
}
