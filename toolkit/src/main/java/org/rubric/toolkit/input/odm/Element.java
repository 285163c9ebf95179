package org.rubric.toolkit.input.odm;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rubric.model.study.Heading;
import org.rubric.syntax.Names;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;

/**
 * An XML element with its content.
 *
 * @param name starts with {@code vendor:} if it is not in ODM's namespace, and so does the name of such an attribute
 */
record Element(
        String name, Map<String, String> attributes, String text, List<Element> children, String file, int line) {
    static final String VENDOR = "vendor:";

    /** Empty if it has no such attribute. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    String oid() {
        return get("OID");
    }

    List<Element> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The elements of this name at any depth. */
    Stream<Element> within(String wanted) {
        return children.stream().flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.within(wanted));
    }

    /** The references of one kind, sorted by their order numbers if all have one. */
    List<Element> references(String childName) {
        List<Element> references = all(childName);
        return references.stream()
                        .allMatch(reference -> reference.get("OrderNumber").matches("[0-9]{1,9}"))
                ? references.stream()
                        .sorted(Comparator.comparingInt(reference -> Integer.parseInt(reference.get("OrderNumber"))))
                        .toList()
                : references;
    }

    /** A child's text, in English if it has that translation; empty if there is no such child. */
    String textOf(String childName) {
        return all(childName).stream()
                .flatMap(child -> child.children.isEmpty() ? Stream.of(child) : child.all("TranslatedText").stream())
                .min(Comparator.comparing(
                        translation -> !translation.get(VENDOR + "lang").startsWith("en")))
                .map(translation -> translation.text.strip())
                .orElse("");
    }

    /** Whether the two have the same attributes and content, wherever they stand. */
    boolean saysTheSameAs(Element other) {
        return attributes.equals(other.attributes)
                && text.strip().equals(other.text.strip())
                && children.size() == other.children.size()
                && IntStream.range(0, children.size())
                        .allMatch(i -> children.get(i).saysTheSameAs(other.children.get(i)));
    }

    Span span() {
        return SourceText.atLine(
                        file,
                        line,
                        "<" + name.replace(VENDOR, "") + (oid().isEmpty() ? "" : " OID=\"" + oid() + "\"") + ">")
                .whole();
    }

    Heading heading(String label) {
        return new Heading(Names.spell(oid()), label.isBlank() ? oid() : label.strip(), span());
    }

    Map<String, Object> place() {
        Map<String, Object> place = new LinkedHashMap<>();
        place.put("file", file);
        place.put("line", (long) line);
        return place;
    }
}
