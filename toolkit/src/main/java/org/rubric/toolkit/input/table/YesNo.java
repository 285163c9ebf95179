package org.rubric.toolkit.input.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.Numbers;

/** The usual spellings of yes and no, with those that Excel writes in other languages. */
public final class YesNo {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "checked", "on", "ja", "wahr", "oui", "vrai", "sí", "si", "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "f", "0", "unchecked", "off", "nein", "falsch", "non", "faux", "falso");

    private YesNo() {}

    /** Null for any other text. */
    static @Nullable Boolean of(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? Boolean.TRUE : NO.contains(word) ? Boolean.FALSE : null;
    }

    /** Where choices are labelled yes and no, the code for another spelling of either; else the cell as it is. */
    public static String code(String cell, Map<String, String> labelsByCode) {
        String text = Row.trim(cell);
        Boolean answer = of(text);
        // Among numbered choices, a number that is none of them is a mistake.
        if (answer == null
                || labelsByCode.containsKey(text)
                || labelsByCode.containsValue(text)
                || (Numbers.isNumeric(text) && labelsByCode.keySet().stream().anyMatch(Numbers::isNumeric))) {
            return cell;
        }
        List<String> yes = labelled(labelsByCode, "yes", "y", "true");
        List<String> no = labelled(labelsByCode, "no", "n", "false");
        return yes.size() == 1 && no.size() == 1 ? (answer ? yes : no).get(0) : cell;
    }

    private static List<String> labelled(Map<String, String> labelsByCode, String... words) {
        return labelsByCode.entrySet().stream()
                .filter(choice -> Stream.of(words).anyMatch(choice.getValue()::equalsIgnoreCase))
                .map(Map.Entry::getKey)
                .toList();
    }
}
