package org.rubric.check.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rubric.model.study.ActionKind;
import org.rubric.model.study.Item;
import org.rubric.model.study.ItemGroup;
import org.rubric.syntax.Diagnostics;

/** Warns of a query on an item that has no bearing on its rule, not even through a derived item. */
final class UnreadTargets {
    /** How many reads of derivations are followed for one query, so that the work stays linear. */
    private static final int MOST_FOLLOWED = 200;

    private static final int MOST_SHOWN = 3;

    private final Map<Item, List<Item>> sources = new HashMap<>();

    UnreadTargets(List<CheckedRule> rules) {
        for (CheckedRule rule : rules) {
            Item derived = rule.derivedItem();
            if (derived != null) {
                sources.computeIfAbsent(derived, key -> new ArrayList<>()).addAll(itemsOf(rule));
            }
        }
    }

    private static List<Item> itemsOf(CheckedRule rule) {
        return rule.casebookReads()
                .flatMap(read -> Stream.ofNullable(read.item()))
                .distinct()
                .toList();
    }

    /** A rule that reads no item, as one that counts forms, has to put its query somewhere. */
    void check(CheckedRule rule, Diagnostics diagnostics) {
        Item target = rule.kind() == ActionKind.QUERY && !rule.targets().isEmpty()
                ? rule.targets().get(0).item()
                : null;
        if (target == null) {
            return;
        }
        List<Item> read = itemsOf(rule);
        boolean isSuspect = rule.rule().span().isInWorkbook() ? looksCopied(rule, read, target) : !read.isEmpty();
        if (isSuspect && !mayDependOn(read, target)) {
            diagnostics.warning(
                    "unread-target",
                    rule.targets().get(0).span(),
                    "this query is on item " + target.name()
                            + ", which the rule does not read, so correcting it will not close the query",
                    "put it on "
                            + read.stream().limit(MOST_SHOWN).map(Item::name).collect(Collectors.joining(" or "))
                            + ", or test " + target.name() + " too");
        }
    }

    /**
     * Live studies often put a query on another item on purpose. A slip shows where a rule was copied for the next item: it
     * reads only one item, which is beside the target and of the same type.
     */
    private static boolean looksCopied(CheckedRule rule, List<Item> read, Item target) {
        return read.size() == 1
                && read.get(0).type().equals(target.type())
                && rule.targets().get(0).route().last().parts().get(0) instanceof ItemGroup group
                && group.items().contains(read.get(0));
    }

    private boolean mayDependOn(List<Item> read, Item target) {
        Set<Item> seen = new HashSet<>(read);
        Deque<Item> waiting = new ArrayDeque<>(read);
        int followed = 0;
        while (!seen.contains(target) && !waiting.isEmpty()) {
            List<Item> next = sources.getOrDefault(waiting.remove(), List.of());
            followed += next.size();
            if (followed > MOST_FOLLOWED) {
                return true;
            }
            next.stream().filter(seen::add).forEach(waiting::add);
        }
        return seen.contains(target);
    }
}
