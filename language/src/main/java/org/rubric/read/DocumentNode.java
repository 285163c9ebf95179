package org.rubric.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/** A value of a YAML or JSON file with its place, for an editor, which must know what stands at a cursor. */
public final class DocumentNode {
    private final @Nullable DocumentNode parent;
    private final @Nullable SourceText key;
    private final @Nullable Tree tree;

    private DocumentNode(@Nullable DocumentNode parent, @Nullable SourceText key, @Nullable Tree tree) {
        this.parent = parent;
        this.key = key;
        this.tree = tree;
    }

    /** The top of the file, which is absent if the file cannot be parsed. */
    public static DocumentNode ofYaml(SourceText file, Diagnostics diagnostics) {
        return new DocumentNode(null, null, YamlParser.parse(file, diagnostics));
    }

    /** The same for a survey. */
    public static DocumentNode ofJson(SourceText file, Diagnostics diagnostics) {
        return new DocumentNode(null, null, VendorJsonParser.parse(file, diagnostics));
    }

    /** The parsed value, or null if it is absent. */
    public @Nullable Tree tree() {
        return tree;
    }

    public boolean isPresent() {
        return tree != null;
    }

    /** What holds this value. The top gives itself. */
    public DocumentNode parent() {
        return parent == null ? this : parent;
    }

    /** Null for the top, and for an element of a list. */
    public @Nullable SourceText key() {
        return key;
    }

    /** Null unless it is a single value. */
    public @Nullable SourceText source() {
        return tree instanceof Tree.Scalar scalar ? scalar.source() : null;
    }

    /** A single value's text, or else none. */
    public String text() {
        return tree instanceof Tree.Scalar scalar && !scalar.absent()
                ? scalar.source().text()
                : "";
    }

    /** A single value with its quotes, or the start of any other. */
    public Span written() {
        return requireNonNull(tree).span();
    }

    /** The members of a mapping, or the elements of a list. */
    public List<DocumentNode> children() {
        if (tree instanceof Tree.Mapping mapping) {
            return mapping.members().stream()
                    .map(member -> new DocumentNode(this, member.key().source(), member.value()))
                    .toList();
        }
        return tree instanceof Tree.Sequence list
                ? list.elements().stream()
                        .map(element -> new DocumentNode(this, null, element))
                        .toList()
                : List.of();
    }

    /** The member with this key, which may be absent. */
    public DocumentNode get(String name) {
        return children().stream()
                .filter(child -> child.key != null && child.key.text().equals(name))
                .findFirst()
                .orElseGet(() -> new DocumentNode(this, null, null));
    }

    /** The values that hold this one under a key, from the top down, and then this one if it has a key. */
    public List<DocumentNode> way() {
        Deque<DocumentNode> way = new ArrayDeque<>();
        for (DocumentNode step = this; step != null; step = step.parent) {
            if (step.key != null) {
                way.addFirst(step);
            }
        }
        return List.copyOf(way);
    }

    /** The single value whose text has, or ends at, an offset of the file. */
    public @Nullable DocumentNode valueAt(int offset) {
        DocumentNode found = this;
        while (found != null && found.source() == null) {
            found = found.children().stream()
                    .filter(child -> child.start() <= offset)
                    .max(Comparator.comparingInt(DocumentNode::start))
                    .orElse(null);
        }
        SourceText text = found == null ? null : found.source();
        return text != null
                        && inFile(text, 0) <= offset
                        && offset <= inFile(text, text.text().length())
                ? found
                : null;
    }

    private int start() {
        return key == null ? written().inFile().start() : inFile(key, 0);
    }

    private static int inFile(SourceText text, int offset) {
        return text.span(offset, offset).inFile().start();
    }
}
