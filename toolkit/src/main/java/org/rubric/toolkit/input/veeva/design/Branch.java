package org.rubric.toolkit.input.veeva.design;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;

/** A part in a sheet that lists a tree. Each row repeats its parents' names, and a parent's row has no deeper name. */
final class Branch {
    private final Map<String, Branch> children = new LinkedHashMap<>();
    private @Nullable SheetRow own;

    /** Takes the headings of the columns that hold the names, from the top. */
    static Branch of(List<SheetRow> rows, List<String> levels, Diagnostics diagnostics) {
        Branch top = new Branch();
        for (SheetRow row : rows) {
            List<String> named = levels.stream().takeWhile(row::has).toList();
            if (levels.stream().filter(row::has).count() > named.size()) {
                String missing = levels.get(named.size());
                diagnostics.warning(
                        "bad-row", row.span(missing), "this row has no " + missing + ", so it is left out", null);
            } else if (!named.isEmpty()) {
                Branch branch = top;
                for (String level : named) {
                    branch = branch.children.computeIfAbsent(row.text(level), name -> new Branch());
                }
                branch.own = requireNonNullElse(branch.own, row);
            }
        }
        return top;
    }

    List<Branch> children() {
        return List.copyOf(children.values());
    }

    boolean hasOwnRow() {
        return own != null;
    }

    /** Its own row, or else the first below it, which has its name and label too. */
    SheetRow row() {
        return own != null ? own : children().get(0).row();
    }

    boolean isYes(String heading) {
        return own != null && own.isYes(heading);
    }

    /** Its own row and all below it. */
    Stream<SheetRow> rows() {
        return Stream.concat(Stream.ofNullable(own), children.values().stream().flatMap(Branch::rows));
    }
}
