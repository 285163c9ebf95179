package org.rubric.check.study;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.check.Scope;
import org.rubric.check.Term;
import org.rubric.check.Type;
import org.rubric.model.study.Definition;
import org.rubric.model.study.Event;
import org.rubric.model.study.Field;
import org.rubric.model.study.Form;
import org.rubric.model.study.Item;
import org.rubric.model.study.Owner;
import org.rubric.model.study.Rule;
import org.rubric.model.study.Study;
import org.rubric.model.value.Blank;
import org.rubric.model.value.Kind;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Expr;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/** The scope of one EDC rule. It keeps what the rule reads. */
final class RuleScope implements Scope {
    private final Study study;
    private final Anchor anchor;
    private final Rule rule;
    private final PathStart starts;
    private final @Nullable Form previousForm;
    private final Diagnostics diagnostics;
    private final List<Term.Reference> reads = new ArrayList<>();
    private final Set<Term> variableReads = new HashSet<>();

    RuleScope(
            Study study,
            Anchor anchor,
            Rule rule,
            PathStart starts,
            @Nullable Form previousForm,
            Diagnostics diagnostics) {
        this.study = study;
        this.anchor = anchor;
        this.rule = rule;
        this.starts = starts;
        this.previousForm = previousForm;
        this.diagnostics = diagnostics;
    }

    List<Term.Reference> reads() {
        return List.copyOf(reads);
    }

    /** The reads that go through {@code @Var}. */
    Set<Term> variableReads() {
        return variableReads;
    }

    /** The routes of the reads, in their order. */
    List<Route> routes() {
        return reads.stream().flatMap(read -> Stream.ofNullable(Route.of(read))).toList();
    }

    /** Where a path into the casebook ends, or null after an error. */
    PathResolver.@Nullable End end(Expr.Reference written) {
        if (owner(written) != null) {
            diagnostics.error("bad-target", written.span(), "this is not a place in the casebook");
            return null;
        }
        Expr.Reference path = starts.plain(written);
        return path == null ? null : new PathResolver(study, anchor, rule, path, diagnostics).resolve(previousForm);
    }

    @Override
    public Term resolve(Expr.Reference path) {
        String variable = variableName(path);
        SourceText meaning = study.variables().get(variable);
        if (meaning != null && meaning.text().isBlank()) {
            diagnostics.warning(
                    "bad-variable",
                    path.span(),
                    "the variable " + variable + " stands for no item or event of the schedule, so it is always blank",
                    Advice.at(
                            path.span(), "give it a path under variables:", "map it to an item in Casebook Variables"));
            return Term.Constant.of(Blank.BLANK, path.span());
        }
        Owner owner = owner(path);
        Term.Reference read = isRelatedField(owner, path)
                ? relatedField(requireNonNullElse(owner, Owner.SITE), path)
                : owner != null ? ownerField(owner, path) : inCasebook(path);
        if (read == null) {
            return Term.Constant.invalid(path.span());
        }
        reads.add(read);
        if (meaning != null) {
            variableReads.add(read);
        }
        return read;
    }

    /** Empty if the path does not start with {@code @Var}. */
    private static String variableName(Expr.Reference path) {
        List<Expr.Segment> segments = path.segments();
        return path.sigil() == Expr.Sigil.AT
                        && segments.size() > 1
                        && segments.get(0).name().equalsIgnoreCase(PathStart.VAR)
                ? segments.get(1).name()
                : "";
    }

    private static @Nullable Owner owner(Expr.Reference path) {
        String name = path.segments().get(0).name();
        if (name.endsWith(Owner.RELATED)) {
            return Owner.find(name.replace(Owner.RELATED, "").replace("_", ""));
        }
        return path.sigil() == Expr.Sigil.AT ? Owner.find(name) : null;
    }

    /** Whether the path goes through a related record, and not to a field that Rubric knows or to a slip for one. */
    private static boolean isRelatedField(@Nullable Owner owner, Expr.Reference path) {
        List<Expr.Segment> segments = path.segments();
        if (segments.size() < 2 || segments.stream().anyMatch(segment -> segment.index() != null)) {
            return false;
        }
        boolean startsRelated = segments.get(0).name().endsWith(Owner.RELATED);
        String second = segments.get(1).name();
        if (owner == null) {
            return startsRelated;
        }
        return segments.size() > 2
                ? second.endsWith(Owner.RELATED)
                : startsRelated && owner.kindOf(second) == null && Suggestions.nearest(second, owner.fields()) == null;
    }

    private Term.Reference relatedField(Owner owner, Expr.Reference path) {
        List<String> names = path.segments().stream().map(Expr.Segment::name).toList();
        String field =
                String.join(".", names.size() > 2 && owner(path) != null ? names.subList(1, names.size()) : names);
        diagnostics.warning(
                "related-field",
                path.span(),
                "no export holds this field of a related record, so it is blank unless a casebook gives it",
                "a .jsonl casebook can give it as \"" + owner.key() + "\": {\"" + field + "\": ...}");
        return new OwnerReference(owner, field, Type.UNKNOWN, path.span());
    }

    private Term.@Nullable Reference ownerField(Owner owner, Expr.Reference path) {
        Expr.Segment last = path.segments().get(path.segments().size() - 1);
        Kind kind = owner.kindOf(last.name());
        if (path.segments().size() != 2 || path.segments().stream().anyMatch(segment -> segment.index() != null)) {
            diagnostics.error(
                    "unknown-field",
                    path.span(),
                    "@" + owner.variable() + " takes one field and no index",
                    "write @" + owner.variable() + "." + owner.fields().get(1));
        } else if (kind == null) {
            diagnostics.unknown(
                    "unknown-field",
                    last.span(),
                    "@" + owner.variable() + " has no field " + last.name(),
                    last.name(),
                    owner.fields());
        } else {
            return new OwnerReference(owner, last.name(), Type.of(kind), path.span());
        }
        return null;
    }

    private Term.@Nullable Reference inCasebook(Expr.Reference path) {
        PathResolver.End end = end(path);
        if (end == null) {
            return null;
        } else if (end.counts()) {
            return new CountReference(end.route(), path.span());
        }
        Item item = end.item();
        Field field = end.field();
        Type type;
        if (field != null && field.kind() != Kind.UNKNOWN) {
            type = Type.of(field.kind());
        } else if (item == null) {
            Definition part = end.parts().get(0);
            String next = part instanceof Event
                    ? Field.EVENT_DATE.spelling()
                    : part.names().stream().findFirst().orElse(Field.NAME.spelling());
            diagnostics.error(
                    "incomplete-path",
                    path.span(),
                    "this path ends at " + part + ", which has no value",
                    "go on to an item or a field, as in ." + next);
            return null;
        } else if (item.type().kind() == Kind.BLANK) {
            diagnostics.error(
                    "no-value", path.span(), "item " + item.name() + " is a label or a link, and holds no value");
            return null;
        } else {
            type = new Type(item.type().kind(), false, item.type().unknowns());
        }
        return new CasebookReference(
                end.route(), item, field, rule.name(), type.withList(end.route().isList()), path.span());
    }

    @Override
    public Term zoneOf(Owner owner, Span span) {
        return new OwnerReference(owner, Owner.TIMEZONE, Type.of(Kind.TEXT), span);
    }

    @Override
    public Set<String> holidayLists() {
        return study.settings().holidays().keySet();
    }

    @Override
    public boolean isForEdc() {
        return true;
    }
}
