package org.rubric.toolkit.rules.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.model.study.Level;
import org.rubric.model.study.Study;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Suggestions;

/** Gives the full path for one that a test has shortened, as a rule or a column's heading may. */
record ShortPaths(Study study) {
    private static final String VARIABLE = "@Var.";
    private static final String OWN_FORM = "@Form.";

    /** Refuses a path that fits several places. One that fits none is returned as it is, for its reader to refuse. */
    String full(String written) {
        if (written.startsWith(VARIABLE)) {
            SourceText path = study.variables().get(written.substring(VARIABLE.length()));
            return path == null ? written : fromEventOrForm(path.text().strip());
        } else if (written.startsWith("$")) {
            return fromEventOrForm(written);
        }
        return fromInsideForm(written, written.startsWith(OWN_FORM) ? written.substring(OWN_FORM.length()) : written);
    }

    /** The full path of a value in a case's data. A repeating part with no number is its first instance. */
    String ofValue(String written) {
        String path = full(written);
        if (!path.startsWith("$")) {
            String name = path.substring(path.lastIndexOf('.') + 1);
            List<String> items = study.forms().values().stream()
                    .flatMap(form -> form.groups().stream())
                    .flatMap(group -> group.items().stream())
                    .map(Item::name)
                    .distinct()
                    .toList();
            throw new InvalidValueException(
                    items.contains(name)
                            ? "the study has no " + written + "; write " + name + " alone, or its full path from $"
                            : Suggestions.withHint("the study has no item " + name, name, items));
        }
        String[] steps = path.substring(1).split("\\.", -1);
        Definition part = study.schedule();
        for (int i = 0; i < steps.length && part != null; i++) {
            part = part.child(firstName(steps[i]));
            if (part != null && part.repeating() && !steps[i].contains("[")) {
                steps[i] += "[1]";
            }
        }
        return "$" + String.join(".", steps);
    }

    private String fromEventOrForm(String written) {
        String path = written.startsWith("$") ? written.substring(1) : written;
        String first = firstName(path);
        if (study.schedule().child(first) != null) {
            return written;
        }
        List<List<Definition>> ways = study.schedule().waysTo(Level.EVENT, first);
        if (ways.isEmpty()) {
            ways = study.schedule().waysTo(Level.FORM, first);
        }
        return only(written, ways.stream().map(way -> start(way.subList(0, way.size() - 1)) + path));
    }

    /** The path starts at a form, an item group or an item. */
    private String fromInsideForm(String written, String path) {
        String first = firstName(path);
        String second = path.contains(".") ? firstName(path.substring(path.indexOf('.') + 1)) : "";
        List<String> found = new ArrayList<>();
        for (Form form : study.forms().values()) {
            for (List<Definition> way : study.schedule().waysTo(Level.FORM, form.name())) {
                if (form.name().equals(first) && form.child(second) != null) {
                    found.add(start(way.subList(0, way.size() - 1)) + path);
                } else if (form.child(first) instanceof ItemGroup group && group.item(second) != null) {
                    found.add(start(way) + path);
                } else {
                    form.groups().stream()
                            .filter(group -> group.item(first) != null)
                            .forEach(group -> found.add(start(way) + group.name() + "." + path));
                }
            }
        }
        return only(written, found.stream());
    }

    private static String only(String written, Stream<String> candidates) {
        List<String> paths = candidates.toList();
        if (paths.size() > 1) {
            throw new InvalidValueException(written + " has " + paths.size()
                    + " places in the schedule; write the full path, as in " + paths.get(0));
        }
        return paths.isEmpty() ? written : paths.get(0);
    }

    private static String firstName(String path) {
        int end = 0;
        while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
            end++;
        }
        return path.substring(0, end);
    }

    private static String start(List<Definition> parts) {
        return parts.stream().map(Definition::name).collect(Collectors.joining(".", "$", "."));
    }
}
