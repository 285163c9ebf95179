package org.rubric.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rubric.model.value.InvalidValueException;
import org.rubric.model.value.Numbers;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Fix;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;

/** An object in a vendor's JSON. A key that is not asked for is ignored; a value that does not fit is reported and reads as absent. */
final class VendorObject {
    private final Tree.Mapping tree;
    private final String what;
    private final Diagnostics diagnostics;

    /** Takes the words for it in a message, such as "a block". */
    VendorObject(Tree.Mapping tree, String what, Diagnostics diagnostics) {
        this.tree = tree;
        this.what = what;
        this.diagnostics = diagnostics;
    }

    Span span() {
        return tree.span();
    }

    private @Nullable Tree get(String key) {
        for (Tree.Member member : tree.members()) {
            if (member.name().equals(key)) {
                return member.value() instanceof Tree.Scalar scalar && scalar.absent() ? null : member.value();
            }
        }
        return null;
    }

    boolean has(String key) {
        return get(key) != null;
    }

    boolean hasList(String key) {
        return get(key) instanceof Tree.Sequence;
    }

    /** Warns of a key that is ignored although it is nearly one of these, which the object lacks. */
    void warnOfMisspelt(String... keys) {
        List<String> written = tree.members().stream().map(Tree.Member::name).toList();
        List<String> lacking =
                Stream.of(keys).filter(key -> !written.contains(key)).toList();
        for (Tree.Member member : tree.members()) {
            String meant = List.of(keys).contains(member.name()) ? null : Suggestions.nearest(member.name(), lacking);
            if (meant != null) {
                diagnostics.warning(
                        "unknown-key",
                        member.key().span(),
                        "the key " + member.name() + " is ignored in " + what,
                        "did you mean " + meant + "?",
                        Fix.replace(member.key().source().whole(), meant));
            }
        }
    }

    /** A single value, or null if it is absent or empty. */
    @Nullable
    SourceText text(String key) {
        Tree value = get(key);
        if (value != null && !(value instanceof Tree.Scalar)) {
            mismatch(value, key, "a single value");
        }
        return value instanceof Tree.Scalar scalar && !scalar.source().text().isBlank() ? scalar.source() : null;
    }

    String text(String key, String otherwise) {
        return get(key) instanceof Tree.Scalar scalar ? scalar.source().text() : otherwise;
    }

    @Nullable
    SourceText require(String key) {
        SourceText text = text(key);
        if (text == null && (!has(key) || get(key) instanceof Tree.Scalar)) {
            missing(key);
        }
        return text;
    }

    void missing(String key) {
        diagnostics.error("missing-key", span(), what + " needs a value for \"" + key + "\"");
    }

    /** A number, in quotes or not. */
    @Nullable
    Double number(String key) {
        SourceText text = text(key);
        try {
            return text == null ? null : ((Number) Numbers.parse(text.text().strip())).doubleValue();
        } catch (InvalidValueException e) {
            diagnostics.error("bad-value", requireNonNull(text).whole(), e.getMessage());
            return null;
        }
    }

    boolean flag(String key, boolean otherwise) {
        SourceText text = text(key);
        if (text != null && !text.text().matches("(?i)true|false")) {
            diagnostics.error("bad-value", text.whole(), "\"" + key + "\" needs true or false");
        }
        return text == null ? otherwise : Boolean.parseBoolean(text.text());
    }

    @Nullable
    VendorObject object(String key, String words) {
        Tree value = get(key);
        if (value != null && !(value instanceof Tree.Mapping)) {
            mismatch(value, key, "an object, in { }");
        }
        return value instanceof Tree.Mapping mapping ? new VendorObject(mapping, words, diagnostics) : null;
    }

    List<VendorObject> objects(String key, String words) {
        return elements(key, Tree.Mapping.class, "a list of objects, as in [{ }, { }]").stream()
                .map(mapping -> new VendorObject(mapping, words, diagnostics))
                .toList();
    }

    List<SourceText> texts(String key) {
        return elements(key, Tree.Scalar.class, "a list of names, as in [\"a\", \"b\"]").stream()
                .map(Tree.Scalar::source)
                .toList();
    }

    private <T extends Tree> List<T> elements(String key, Class<T> type, String wanted) {
        Tree value = get(key);
        if (!(value instanceof Tree.Sequence list)) {
            if (value != null) {
                mismatch(value, key, wanted);
            }
            return List.of();
        }
        list.elements().stream()
                .filter(element -> !type.isInstance(element))
                .forEach(element -> mismatch(element, key, wanted));
        return list.elements().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** This object and every object inside it, at any depth. */
    List<VendorObject> withDescendants() {
        List<VendorObject> found = new ArrayList<>();
        collect(tree, found);
        return found;
    }

    private void collect(Tree part, List<VendorObject> found) {
        if (part instanceof Tree.Mapping mapping) {
            found.add(new VendorObject(mapping, what, diagnostics));
            mapping.members().forEach(member -> collect(member.value(), found));
        } else if (part instanceof Tree.Sequence list) {
            list.elements().forEach(element -> collect(element, found));
        }
    }

    /** Whether a word is one of its keys or one of its values. */
    boolean mentions(String word) {
        return has(word)
                || tree.members().stream()
                        .anyMatch(member -> member.value() instanceof Tree.Scalar value
                                && value.source().text().equals(word));
    }

    private void mismatch(Tree found, String key, String wanted) {
        diagnostics.error("bad-value", found.span(), "\"" + key + "\" needs " + wanted);
    }
}
