package org.rubric.toolkit.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.Overlay;
import org.rubric.read.TestReader;
import org.rubric.read.TestSuite;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Span;

/** The data of one case, and where to report what is wrong with it. */
public final class TestCaseData {
    private final TestSuite.Case written;
    private final Diagnostics diagnostics;

    public TestCaseData(TestSuite.Case written, Diagnostics diagnostics) {
        this.written = written;
        this.diagnostics = diagnostics;
    }

    /** The keys that it has. */
    public List<Tree.Member> members() {
        return written.given().members();
    }

    public Span span() {
        return written.span();
    }

    /** Reports a case that gives nothing but settings. */
    public void requireSome(String key, String hint) {
        if (written.cells().isEmpty()
                && !diagnostics.hasErrors()
                && members().stream().allMatch(member -> TestReader.SETTINGS.contains(member.name()))) {
            error("missing-key", written.span(), "this case has no " + key, hint);
        }
    }

    /** The mapping under a key, with the cells of the case's row over it. */
    public Tree.Mapping record(String key, UnaryOperator<Tree.Member> shape) {
        return withCells(mapping(written.given().get(key), key), shape);
    }

    /** The mappings in the list under a key, with the cells of the case's row over the last. */
    public List<Tree.Mapping> history(String key) {
        Tree tree = written.given().get(key);
        List<Tree.Mapping> records = new ArrayList<>();
        if (tree instanceof Tree.Sequence list) {
            list.elements().forEach(element -> records.add(mapping(element, "each of the " + key)));
        } else if (tree != null) {
            error("bad-value", tree.span(), key + " needs a list, with a - before each", null);
        }
        if (records.isEmpty() && !written.cells().isEmpty()) {
            records.add(mapping(null, key));
        } else if (records.isEmpty() && !diagnostics.hasErrors()) {
            error("missing-key", written.span(), "this case has no " + key + ", so no rule would run", null);
        }
        for (int i = 0; i < records.size(); i++) {
            records.set(
                    i,
                    i == records.size() - 1
                            ? withCells(records.get(i), Overlay::nested)
                            : overlaid(records.get(i).members(), records.get(i).span(), Overlay::nested));
        }
        return records;
    }

    private Tree.Mapping withCells(Tree.Mapping record, UnaryOperator<Tree.Member> shape) {
        List<Tree.Member> members = new ArrayList<>(record.members());
        members.addAll(written.cells());
        return overlaid(members, written.cells().isEmpty() ? record.span() : written.span(), shape);
    }

    private static Tree.Mapping overlaid(List<Tree.Member> members, Span span, UnaryOperator<Tree.Member> shape) {
        return members.stream()
                .map(member -> new Tree.Mapping(List.of(shape.apply(member)), span))
                .reduce(new Tree.Mapping(List.of(), span), Overlay::of);
    }

    public Tree.Mapping mapping(@Nullable Tree tree, String what) {
        if (tree instanceof Tree.Mapping mapping) {
            return mapping;
        } else if (tree != null) {
            error("bad-value", tree.span(), what + " needs keys with values, as in name: value", null);
        }
        return new Tree.Mapping(List.of(), written.span());
    }

    /** Whether nothing is written, or the word {@code blank} with no quotes. */
    public static boolean isBlank(Tree tree) {
        return tree instanceof Tree.Scalar scalar
                && (scalar.absent() || (scalar.text().equals("blank") && !scalar.isQuoted()));
    }

    /** The maps, lists and values of a tree, as JSON would give them. A value with no quotes has the type that it is given. */
    public static @Nullable Object plain(Tree tree, Function<String, @Nullable Object> typing) {
        if (tree instanceof Tree.Mapping mapping) {
            return plain(mapping, typing);
        } else if (tree instanceof Tree.Sequence list) {
            return list.elements().stream()
                    .map(element -> plain(element, typing))
                    .toList();
        }
        Tree.Scalar scalar = (Tree.Scalar) tree;
        return isBlank(scalar) ? null : scalar.isQuoted() ? scalar.text() : typing.apply(scalar.text());
    }

    public static Map<String, @Nullable Object> plain(Tree.Mapping mapping, Function<String, @Nullable Object> typing) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        mapping.members().forEach(member -> members.put(member.name(), plain(member.value(), typing)));
        return members;
    }

    /** The place of a key, in a record or one level below it; or else that of the record. */
    public static Span placeOf(Tree.Mapping record, @Nullable String key) {
        return Stream.concat(
                        record.members().stream(),
                        record.members().stream()
                                .flatMap(member -> member.value() instanceof Tree.Mapping inner
                                        ? inner.members().stream()
                                        : Stream.empty()))
                .filter(member -> member.name().equals(key))
                .map(member -> member.key().span())
                .findFirst()
                .orElse(record.span());
    }

    /** Takes a step that may refuse a value, and reports that at a place. */
    public void attempt(Span place, Runnable step) {
        try {
            step.run();
        } catch (InvalidValueException e) {
            error("bad-data", place, e.getMessage(), null);
        }
    }

    public void error(String code, Span place, String message, @Nullable String hint) {
        diagnostics.error(code, place, message, hint);
    }
}
