package org.rubric.toolkit.input.veeva.listing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rubric.model.casebook.Casebook;
import org.rubric.model.casebook.Instance;
import org.rubric.model.study.Form;
import org.rubric.model.study.Level;

/** The links between forms. The two ends are in different files, so they are joined once all are read. */
final class FormLinks {
    private final Map<Id, Set<Instance>> ends = new LinkedHashMap<>();
    private final Map<Id, Set<Instance>> pointers = new LinkedHashMap<>();
    private final Map<String, Instance> formsById = new HashMap<>();

    private record Id(Casebook casebook, String text) {}

    /** Notes the id by which other rows may name a form. */
    void name(Instance form, String id) {
        if (!id.isEmpty()) {
            formsById.put(id, form);
        }
    }

    void add(Casebook casebook, Instance form, Role role, String cell) {
        Pattern.compile("[,;]")
                .splitAsStream(cell)
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .forEach(id -> (role == Role.LINK ? ends : pointers)
                        .computeIfAbsent(new Id(casebook, id), key -> new LinkedHashSet<>())
                        .add(form));
    }

    /** Links forms that share a link's id, and those of which one gives the other's id. Gives the forms whose links lead nowhere. */
    long join() {
        Map<Instance, Casebook> linking = new HashMap<>();
        ends.forEach((id, forms) -> forms.forEach(form -> {
            linking.put(form, id.casebook());
            forms.forEach(other -> link(id.casebook(), form, other));
        }));
        pointers.forEach((id, forms) -> forms.forEach(form -> {
            linking.put(form, id.casebook());
            Instance other = formsById.get(id.text());
            if (other != null
                    && other.ancestor(Level.CASEBOOK).equals(id.casebook().root())) {
                link(id.casebook(), form, other);
            }
        }));
        return linking.entrySet().stream()
                .filter(form -> form.getValue().linked(form.getKey()).isEmpty())
                .count();
    }

    private static void link(Casebook casebook, Instance from, Instance to) {
        if (!from.equals(to) && ((Form) from.definition()).linksWith((Form) to.definition())) {
            casebook.link(from, to);
        }
    }
}
