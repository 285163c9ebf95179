package org.rubric.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** Merges a test case's data with the data that it inherits. */
public final class Overlay {
    /** The lists to which a case appends, instead of replacing what it inherits. */
    private static final Set<String> HISTORIES = Set.of("submissions", "events", "links");

    private Overlay() {}

    /**
     * Returns the keys of both. Where both have a key, mappings are merged and histories are joined. Otherwise the
     * upper value wins.
     */
    public static Tree.Mapping of(Tree.Mapping lower, Tree.Mapping upper) {
        Map<String, Tree.Member> members = new LinkedHashMap<>();
        lower.members().forEach(member -> members.put(member.name(), member));
        upper.members().forEach(member -> members.merge(member.name(), member, Overlay::over));
        return new Tree.Mapping(List.copyOf(members.values()), upper.span());
    }

    private static Tree.Member over(Tree.Member lower, Tree.Member upper) {
        if (lower.value() instanceof Tree.Mapping below && upper.value() instanceof Tree.Mapping above) {
            return new Tree.Member(upper.key(), of(below, above));
        } else if (HISTORIES.contains(upper.name())
                && lower.value() instanceof Tree.Sequence first
                && upper.value() instanceof Tree.Sequence next) {
            List<Tree> both = new ArrayList<>(first.elements());
            both.addAll(next.elements());
            return new Tree.Member(upper.key(), new Tree.Sequence(both, next.span()));
        }
        return upper;
    }

    /** The member that a name with dots stands for: a member of a member. */
    public static Tree.Member nested(Tree.Member flat) {
        int dot = flat.name().indexOf('.');
        if (dot < 0) {
            return flat;
        }
        Span place = flat.key().span();
        Tree.Member inner = nested(new Tree.Member(word(place, flat.name().substring(dot + 1)), flat.value()));
        return new Tree.Member(word(place, flat.name().substring(0, dot)), new Tree.Mapping(List.of(inner), place));
    }

    /** A value that Rubric supplies, with the place that an error about it should show. */
    public static Tree.Scalar word(Span place, String text) {
        return new Tree.Scalar(SourceText.standingFor(place, text), place, false);
    }
}
