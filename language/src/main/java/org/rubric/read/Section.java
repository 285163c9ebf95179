package org.rubric.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rubric.model.study.Heading;
import org.rubric.model.value.InvalidValueException;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Fix;
import org.rubric.syntax.Names;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.rubric.syntax.Suggestions;
import org.rubric.syntax.WarningCodes;

/**
 * A named value in one of Rubric's own files, read as the type that the caller asks for. What does not fit is reported
 * and then reads as absent, so that one pass finds every mistake. A reader names its keys only by asking for them, and
 * {@link #finish} reports the rest.
 */
final class Section {
    private static final Map<String, Boolean> FLAGS = Map.of("true", true, "yes", true, "false", false, "no", false);

    /** Words that people write for a key, and that are not misspellings of it. */
    private static final Map<String, String> OTHER_WORDS = Map.of("if", "when", "condition", "when", "text", "message");

    private final SourceText key;
    private final @Nullable Tree tree;
    private final Diagnostics diagnostics;
    private final Set<String> asked = new LinkedHashSet<>();
    private boolean reportedShape;

    Section(SourceText key, @Nullable Tree tree, Diagnostics diagnostics) {
        this.key = key;
        this.tree = tree instanceof Tree.Scalar scalar && scalar.absent() ? null : tree;
        this.diagnostics = diagnostics;
    }

    String name() {
        return key.text();
    }

    /** The place of the key. */
    Span span() {
        return key.whole();
    }

    boolean isPresent() {
        return tree != null;
    }

    /** The value as it was parsed, for what only a design can give a meaning. */
    @Nullable
    Tree tree() {
        return tree;
    }

    boolean isMapping() {
        return tree instanceof Tree.Mapping;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    /** The same section, with its problems reported under the rule of its name. */
    Section asRule() {
        return new Section(key, tree, diagnostics.inRule(name()));
    }

    /** Every member of a mapping whose keys are the user's own names. */
    List<Section> members() {
        return mapping().stream().map(this::section).toList();
    }

    private List<Tree.Member> mapping() {
        if (tree != null && !isMapping() && !reportedShape) {
            mismatch(tree, "keys with values, as in name: value");
        }
        return tree instanceof Tree.Mapping mapping ? mapping.members() : List.of();
    }

    private Section section(Tree.Member member) {
        return new Section(member.key().source(), member.value(), diagnostics);
    }

    Section get(String name) {
        Tree.Member member = ask(name);
        return member == null ? new Section(SourceText.standingFor(span(), name), null, diagnostics) : section(member);
    }

    private Tree.@Nullable Member ask(String name) {
        asked.add(name);
        for (Tree.Member member : mapping()) {
            if (member.name().equals(name)) {
                return member;
            }
        }
        return null;
    }

    /** Whether the key is written, even with nothing after it. */
    boolean has(String name) {
        return ask(name) != null;
    }

    Section require(String name) {
        Section member = get(name);
        if (!member.isPresent() && (tree == null || isMapping())) {
            diagnostics.error("missing-key", member.span(), name() + " needs a value for " + name + ":");
        }
        return member;
    }

    /** IgnoredWarnings the warnings that a rule lists, or that the top of a file does. */
    void ignoreWarnings() {
        Span file = span().inFile().source().whole();
        get(WarningCodes.KEY).sources().forEach(code -> diagnostics.ignore(code.whole(), file));
    }

    /** Reports each key that was never asked for. */
    void finish() {
        for (Tree.Member member : mapping()) {
            if (!asked.contains(member.name())) {
                reportUnknown(member);
            }
        }
    }

    private void reportUnknown(Tree.Member member) {
        Span place = member.key().span();
        String message = name() + " takes no key " + member.name();
        String usual = OTHER_WORDS.getOrDefault(member.name(), member.name());
        Span inFile = place.inFile();
        boolean hasColon =
                inFile.source().text().substring(inFile.end()).stripLeading().startsWith(":");
        if (member.value() instanceof Tree.Scalar value
                && value.absent()
                && (!hasColon || !Names.fitsPath(member.name()))) {
            diagnostics.error("unknown-key", place, message, "a value with a comma in it needs quotes");
        } else if (asked.contains(usual)) {
            diagnostics.error("unknown-key", place, message, "did you mean " + usual + "?", Fix.replace(place, usual));
        } else {
            diagnostics.error(
                    "unknown-key",
                    place,
                    message,
                    hint(member.name(), asked),
                    Suggestions.fix(place, member.name(), asked));
        }
    }

    /**
     * Suggests the nearest word that Rubric takes here, or else lists them all, because the user has no other list at
     * hand.
     */
    private static @Nullable String hint(String written, Set<String> known) {
        String hint = Suggestions.hint(written, known);
        return hint != null || known.isEmpty() ? hint : "expected one of " + String.join(", ", known);
    }

    @Nullable
    SourceText source() {
        if (tree != null && !(tree instanceof Tree.Scalar)) {
            mismatch(tree, "a single value; put text that starts with { or [ in quotes");
        }
        return tree instanceof Tree.Scalar scalar ? scalar.source() : null;
    }

    /** Each element of a list, under the list's own name. One value alone is a list of one. */
    List<Section> elements() {
        return tree instanceof Tree.Sequence list
                ? list.elements().stream()
                        .map(element -> new Section(key, element, diagnostics))
                        .toList()
                : List.of(this);
    }

    /** The values of a list. One value alone is a list of one. */
    List<SourceText> sources() {
        List<SourceText> sources = new ArrayList<>();
        for (Tree element :
                tree instanceof Tree.Sequence list ? list.elements() : tree == null ? List.<Tree>of() : List.of(tree)) {
            if (element instanceof Tree.Scalar scalar) {
                sources.add(scalar.source());
            } else {
                mismatch(element, "a list of single values, as in [a, b]");
            }
        }
        return sources;
    }

    String text(String otherwise) {
        return requireNonNullElse(value(text -> text), otherwise);
    }

    boolean flag(boolean otherwise) {
        return requireNonNullElse(choice(FLAGS), otherwise);
    }

    <T> @Nullable T choice(Map<String, T> choices) {
        SourceText source = source();
        if (source == null) {
            return null;
        }
        String text = source.text().strip();
        T chosen = choices.get(text.toLowerCase(Locale.ROOT));
        if (chosen == null) {
            Set<String> known = new TreeSet<>(choices.keySet());
            diagnostics.error(
                    "bad-value",
                    source.whole(),
                    name() + " cannot be " + InvalidValueException.quote(text) + "; " + hint(text, known),
                    null,
                    Suggestions.fix(source.whole(), text, known));
        }
        return chosen;
    }

    /** A whole number from 0. */
    @Nullable
    Integer count() {
        return value(text -> {
            if (!text.matches("[0-9]{1,6}")) {
                throw new InvalidValueException(
                        name() + " needs a whole number from 0, not " + InvalidValueException.quote(text));
            }
            return Integer.parseInt(text);
        });
    }

    /** The value as a parser reads it, which may throw {@link InvalidValueException}. */
    <T> @Nullable T value(Function<String, T> parser) {
        SourceText source = source();
        return source == null ? null : parse(source, parser);
    }

    <T> @Nullable T parse(SourceText source, Function<String, T> parser) {
        try {
            return parser.apply(source.text().strip());
        } catch (InvalidValueException e) {
            diagnostics.error("bad-value", source.whole(), e.getMessage());
            return null;
        }
    }

    /** What a name refers to, among things that the file declares elsewhere. */
    <T> @Nullable T lookUp(@Nullable SourceText name, String what, Map<String, T> declared) {
        T found = name == null ? null : declared.get(name.text());
        if (name != null && found == null) {
            diagnostics.unknown(
                    "unknown-" + what,
                    name.whole(),
                    "the study has no " + what + " " + name.text(),
                    name.text(),
                    declared.keySet());
        }
        return found;
    }

    /** The name and label of a part that paths can name. */
    Heading heading() {
        if (!Names.fitsPath(name())) {
            diagnostics.error(
                    "bad-name",
                    span(),
                    InvalidValueException.quote(name()) + " cannot be written in a path",
                    "use letters, digits and _, and give other words as its label:");
        }
        return new Heading(name(), get("label").text(name()), span());
    }

    /** As {@link #heading}, for a part that an extract may name by an id. */
    Heading headingWithId() {
        return heading().withExternalId(get("external_id").text(""));
    }

    /** Reports a value that should have had keys, with an example of them. */
    void requireKeys(String example) {
        if (tree != null && !isMapping()) {
            mismatch(tree, "keys with values, as in " + example);
            reportedShape = true;
        }
    }

    private void mismatch(Tree found, String wanted) {
        diagnostics.error("bad-value", found.span(), name() + " needs " + wanted);
    }
}
