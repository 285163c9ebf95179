package org.rubric.toolkit.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.toolkit.diff.Difference;
import org.rubric.toolkit.rules.Declaration;
import org.rubric.toolkit.rules.Wording;

/** A rule or a part of the design that differs, with only what differs in it, as lines for people. */
public record DeclarationChange(
        Difference.Change change, boolean isRule, String title, List<String> before, List<String> after) {
    private static final String SAME_LINES = "  ...";

    static DeclarationChange of(Difference<Declaration> difference) {
        Declaration old = difference.before();
        Declaration current = difference.after();
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        if (old != null && current != null && !old.name().equals(current.name())) {
            before.add("name: " + old.name());
            after.add("name: " + current.name());
        }
        Declaration latest = difference.latest();
        for (String key : old == null || current == null ? latest.parts().keySet() : old.keysThatDifferFrom(current)) {
            List<String> olds = lines(old, key);
            List<String> news = lines(current, key);
            add(before, key, olds, news);
            add(after, key, news, olds);
        }
        return new DeclarationChange(difference.change(), latest.isRule(), latest.title(), before, after);
    }

    private static List<String> lines(@Nullable Declaration declaration, String key) {
        Wording wording = declaration == null ? null : declaration.parts().get(key);
        return wording == null ? List.of() : wording.text().lines().toList();
    }

    /** In a long text, leaves out the first and last lines that both versions share, except the ones next to the change. */
    private static void add(List<String> shown, String key, List<String> own, List<String> other) {
        if (own.size() == 1) {
            shown.add(key + ": " + own.get(0));
        } else if (!own.isEmpty()) {
            int most = Math.min(own.size(), other.size());
            int head = 0;
            while (head < most && own.get(head).equals(other.get(head))) {
                head++;
            }
            int tail = 0;
            while (head + tail < most && own.get(own.size() - 1 - tail).equals(other.get(other.size() - 1 - tail))) {
                tail++;
            }
            int from = head > 2 ? head - 1 : 0;
            int to = own.size() - (tail > 2 ? tail - 1 : 0);
            shown.add(key + ":");
            shown.addAll(from > 0 ? List.of(SAME_LINES) : List.of());
            own.subList(from, to).forEach(line -> shown.add("  " + line));
            shown.addAll(to < own.size() ? List.of(SAME_LINES) : List.of());
        }
    }

    public String kind() {
        return isRule ? "rule" : "design";
    }
}
