package org.rubric.toolkit.editing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.read.DocumentNode;
import org.rubric.read.Tree;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.SourceText;

/**
 * A YAML or JSON file whose values can be changed. A change touches only the lines of the values that differ, so comments,
 * order and layout stay. Each change is read back, and is refused unless the file then says exactly what was meant.
 *
 * <p>Values are maps, lists, texts and nulls. A path is a list of keys, and of indexes as {@code Integer}s.
 */
public final class EditableDocument {
    private final SourceText source;
    private final boolean json;
    private final DocumentNode outline;
    private final PlacedValue top;

    private EditableDocument(SourceText source, boolean json, DocumentNode outline, Tree tree) {
        this.source = source;
        this.json = json;
        this.outline = outline;
        this.top = PlacedValue.of(tree, source.text());
    }

    /** Throws {@link InvalidValueException} if the text cannot be parsed. */
    public static EditableDocument of(SourceText source, boolean json) {
        Diagnostics diagnostics = new Diagnostics();
        DocumentNode outline =
                json ? DocumentNode.ofJson(source, diagnostics) : DocumentNode.ofYaml(source, diagnostics);
        Tree tree = outline.tree();
        if (tree == null || diagnostics.hasErrors()) {
            throw new InvalidValueException(diagnostics.list().get(0).render());
        }
        return new EditableDocument(source, json, outline, tree);
    }

    /** Whether two values say the same, whatever the order of their keys and whether {@code true} is a text. */
    public static boolean same(@Nullable Object one, @Nullable Object other) {
        return PlainValues.same(one, other);
    }

    public SourceText source() {
        return source;
    }

    public DocumentNode outline() {
        return outline;
    }

    /** The value at a path, or null if there is none. */
    public @Nullable Object get(List<?> path) {
        Tree tree = tree(path);
        return tree == null ? null : PlainValues.of(tree, json);
    }

    /** The text of the single value at a path, which knows its place in the file. */
    public @Nullable SourceText textAt(List<?> path) {
        return tree(path) instanceof Tree.Scalar scalar ? scalar.source() : null;
    }

    private @Nullable Tree tree(List<?> path) {
        Tree tree = top.tree();
        for (Object step : path) {
            if (tree instanceof Tree.Mapping mapping) {
                tree = mapping.get(step.toString());
            } else {
                tree = tree instanceof Tree.Sequence list
                                && step instanceof Integer index
                                && index < list.elements().size()
                        ? list.elements().get(index)
                        : null;
            }
        }
        return tree;
    }

    /** The path of the innermost value whose text or key has an offset. */
    public List<Object> pathAt(int offset) {
        List<Object> path = new ArrayList<>();
        List<PlacedValue> children = top.children();
        for (int index = 0; index < children.size(); index++) {
            PlacedValue child = children.get(index);
            if (child.entryStart() <= offset && offset <= child.end()) {
                path.add(child.key() == null ? index : child.key().text());
                children = child.children();
                index = -1;
            }
        }
        return path;
    }

    /** Gives a path a value. What is missing on the way is added, and an index just past a list's end appends. */
    public EditableDocument put(List<?> path, @Nullable Object value) {
        Object wanted = PlainValues.with(get(List.of()), path, value);
        return attempt(() -> update(List.of(), wanted), wanted)
                // Some layouts cannot be changed in part, so the value is written anew.
                .or(() -> Optional.ofNullable(find(path))
                        .flatMap(old -> attempt(() -> with(changes().replace(old, value)), wanted)))
                .orElseThrow(() -> refusal(path));
    }

    /** Gives the member at a path another key. */
    public EditableDocument rename(List<?> path, String name) {
        PlacedValue member = find(path);
        if (member == null || member.key() == null) {
            throw refusal(path);
        }
        return with(changes().rename(member.key(), name, member.inFlow()));
    }

    private InvalidValueException refusal(List<?> path) {
        return new InvalidValueException(path.stream().map(Object::toString).collect(Collectors.joining("/")) + " in "
                + source.name()
                + " cannot be changed without changing something else, as when they share a YAML anchor;"
                + " change it in a text editor");
    }

    private static Optional<EditableDocument> attempt(Supplier<EditableDocument> change, @Nullable Object wanted) {
        try {
            return Optional.of(change.get()).filter(changed -> same(changed.get(List.of()), wanted));
        } catch (InvalidValueException notParsed) {
            return Optional.empty();
        }
    }

    private EditableDocument update(List<?> path, @Nullable Object value) {
        PlacedValue old = require(path);
        if (same(PlainValues.of(old.tree(), json), value)) {
            return this;
        } else if (old.inFlow()
                && !old.isBracketed()
                && old.children().size() == 1
                && value instanceof Map<?, ?> map
                && map.size() != 1) {
            // A list's entry such as [key: value] has no braces to add a key in.
            return with(changes().replace(old, value));
        } else if (value instanceof Map<?, ?> map
                && old.tree() instanceof Tree.Mapping
                && map.keySet().stream().anyMatch(key -> old.child(key) != null)) {
            return updateMembers(path, old, map);
        } else if (value instanceof List<?> list
                && !list.isEmpty()
                && old.tree() instanceof Tree.Sequence
                && !old.children().isEmpty()) {
            return updateElements(path, old, list);
        }
        return with(changes().replace(old, value));
    }

    /** A new member goes after the member that comes before it in the new value, or else last. */
    private EditableDocument updateMembers(List<?> path, PlacedValue old, Map<?, ?> members) {
        List<String> keys = old.children().stream()
                .map(child -> requireNonNull(child.key()).text())
                .toList();
        Set<Object> known = new HashSet<>(keys);
        Map<Object, List<TextChanges.Entry>> addedAfter = new LinkedHashMap<>();
        EditableDocument changed = this;
        Object before = keys.get(keys.size() - 1);
        for (Map.Entry<?, ?> member : members.entrySet()) {
            if (known.contains(member.getKey())) {
                before = member.getKey();
                changed = changed.update(below(path, before), member.getValue());
            } else {
                addedAfter
                        .computeIfAbsent(before, key -> new ArrayList<>())
                        .add(new TextChanges.Entry(member.getKey(), member.getValue()));
            }
        }
        for (Map.Entry<Object, List<TextChanges.Entry>> added : addedAfter.entrySet()) {
            changed = changed.insert(path, added.getKey(), added.getValue());
        }
        for (String key : keys) {
            changed = members.containsKey(key) ? changed : changed.remove(path, key);
        }
        return changed;
    }

    private EditableDocument updateElements(List<?> path, PlacedValue old, List<?> elements) {
        EditableDocument changed = this;
        int size = old.children().size();
        for (int index = 0; index < size; index++) {
            while (size > elements.size()
                    && index < size
                    && (index >= elements.size() || !same(changed.get(below(path, index)), elements.get(index)))) {
                changed = changed.remove(path, index);
                size--;
            }
            changed = index < size ? changed.update(below(path, index), elements.get(index)) : changed;
        }
        return size == elements.size()
                ? changed
                : changed.insert(
                        path,
                        size - 1,
                        elements.subList(size, elements.size()).stream()
                                .map(element -> new TextChanges.Entry(null, element))
                                .toList());
    }

    private EditableDocument insert(List<?> path, Object after, List<TextChanges.Entry> entries) {
        return with(changes().insert(require(path), require(below(path, after)), entries));
    }

    private EditableDocument remove(List<?> path, Object step) {
        return with(changes().remove(require(path), require(below(path, step))));
    }

    /** A path with one more step. */
    public static List<Object> below(List<?> path, Object step) {
        return Stream.<Object>concat(path.stream(), Stream.of(step)).toList();
    }

    private @Nullable PlacedValue find(List<?> path) {
        PlacedValue value = top;
        for (Object step : path) {
            value = value == null ? null : value.child(step);
        }
        return value;
    }

    private PlacedValue require(List<?> path) {
        return Optional.ofNullable(find(path)).orElseThrow(() -> refusal(path));
    }

    private TextChanges changes() {
        return new TextChanges(source.text(), json);
    }

    private EditableDocument with(String text) {
        return of(SourceText.of(source.name(), text), json);
    }
}
