package org.rubric.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rubric.syntax.Diagnostics;
import org.rubric.syntax.Limits;
import org.rubric.syntax.SourceText;
import org.rubric.syntax.Span;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds a {@link Tree} from the events of a YAML parser. */
final class YamlParser {
    private static final String QUOTE_HINT = "put the value in quotes, or on its own line after |";
    private static final int CHARACTERS_PER_VALUE = 20;
    private static final Set<String> NULLS = Set.of("", "~", "null");

    private final SourceText file;
    private final Diagnostics diagnostics;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** The values read so far, and how many of them came from aliases. Both count an alias as all that it stands for. */
    private long values;

    private long aliasedValues;

    /** The deepest level reached within the value that is being read. */
    private int deepest;

    /** A value with an anchor, with its size and its levels once all aliases in it are written out. */
    private record Anchored(Tree tree, long values, int levels) {}

    /** The parser counts code points and spans count UTF-16 units: where they differ, the offset of each code point. */
    private final int @Nullable [] offsets;

    /** Ends the parse, after the limit has been reported. */
    private static final class LimitReached extends RuntimeException {}

    private YamlParser(SourceText file, Diagnostics diagnostics) {
        String text = file.text();
        this.file = file;
        this.diagnostics = diagnostics;
        this.events = new Parse(LoadSettings.builder()
                        .setCodePointLimit(Integer.MAX_VALUE)
                        .setBufferSize(text.length() + 2)
                        .build())
                .parseString(text)
                .iterator();
        this.offsets = text.codePointCount(0, text.length()) == text.length()
                ? null
                : IntStream.rangeClosed(0, text.length())
                        .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                        .toArray();
    }

    /** The file's one document, or null if it has none that can be read. */
    static @Nullable Tree parse(SourceText file, Diagnostics diagnostics) {
        YamlParser parser = new YamlParser(file, diagnostics);
        try {
            return parser.document();
        } catch (LimitReached e) {
            return null;
        } catch (MarkedYamlEngineException e) {
            parser.report(e);
        } catch (ReaderException e) {
            int at = Math.max(0, file.text().indexOf(e.getCodePoint()));
            diagnostics.error(
                    "yaml",
                    file.span(at, at + 1),
                    String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint()));
        } catch (YamlEngineException e) {
            diagnostics.error("yaml", file.span(0, 0), "this file cannot be read as YAML: " + e.getMessage());
        }
        return null;
    }

    private void report(MarkedYamlEngineException e) {
        int at = offset(e.getProblemMark());
        Span span = file.span(at, Math.min(at + 1, file.text().length()));
        String before = file.text().substring(file.text().lastIndexOf('\n', at - 1) + 1, at);
        String problem = String.valueOf(e.getProblem());
        if (span.text().equals("@")
                && before.isBlank()
                && file.text().substring(0, at).stripTrailing().endsWith("|")) {
            diagnostics.error(
                    "yaml", span, "a formula after | must be indented more than its key", "add two spaces before it");
        } else if (problem.startsWith("mapping values are not allowed") && before.contains(": ")) {
            diagnostics.error("yaml", span, "in YAML a value cannot have a colon and a space in it", QUOTE_HINT);
        } else if (problem.startsWith("mapping values are not allowed")
                || (problem.startsWith("expected <block end>") && before.isBlank())) {
            diagnostics.error(
                    "yaml",
                    span,
                    "this line does not fit under the lines above it",
                    "give keys of one level the same number of spaces, and check that each has a colon and a space after it");
        } else if (problem.startsWith("expected <block end>") && before.matches(".*:\\s+([\"']).*\\1\\s*")) {
            diagnostics.error(
                    "yaml",
                    span,
                    "in YAML a value that starts with a quote ends at the next quote",
                    "put the whole value on its own line after |");
        } else if (span.text().equals("@")) {
            diagnostics.error("yaml", span, "in YAML a value cannot start with @", QUOTE_HINT);
        } else if (span.text().equals("[")
                && at > 0
                && Character.isLetterOrDigit(file.text().charAt(at - 1))) {
            diagnostics.error(
                    "yaml",
                    span,
                    "inside { } or [ ], YAML takes a [ for the start of a list",
                    "put the path in quotes");
        } else if (span.text().equals("\t")) {
            diagnostics.error("yaml", span, "YAML cannot be indented with tabs", "use spaces");
        } else {
            int from = offset(e.getContextMark());
            String context = e.getContextMark().isEmpty()
                    ? ""
                    : ", " + e.getContext() + " that starts on line "
                            + file.span(from, from).line();
            diagnostics.error(
                    "yaml",
                    span,
                    "this is not valid YAML: " + problem + context,
                    "check the indentation, brackets and quotes");
        }
    }

    private @Nullable Tree document() {
        Tree document = null;
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent start) {
                Tree tree = tree(start, 0);
                if (document == null) {
                    document = tree;
                } else if (!(tree instanceof Tree.Scalar scalar && scalar.absent())) {
                    diagnostics.error("yaml", tree.span(), "a second document starts here", "remove the --- before it");
                }
            }
        }
        if (document == null) {
            diagnostics.error("yaml", file.span(0, 0), "this file is empty");
        }
        return document;
    }

    private Tree tree(NodeEvent start, int depth) {
        Span span = file.span(offset(start.getStartMark()), offset(start.getEndMark()));
        if (start instanceof AliasEvent alias) {
            return alias(alias, span, depth);
        }
        long valuesBefore = values;
        int deepestBefore = deepest;
        deepest = 0;
        reach(depth, span);
        values += 1 + (span.end() - span.start()) / CHARACTERS_PER_VALUE;
        Tree tree = start instanceof ScalarEvent scalar ? scalar(scalar, span) : collection(start, span, depth);
        start.getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(tree, values - valuesBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return tree;
    }

    private void reach(int depth, Span span) {
        deepest = Math.max(deepest, depth);
        if (depth > Limits.NESTING) {
            throw new YamlEngineException(
                    "line " + span.line() + " is nested deeper than the limit of " + Limits.NESTING + " levels");
        }
    }

    /** The tree is shared, but every reader walks it once for each alias, so its size counts each time. */
    private Tree alias(AliasEvent alias, Span span, int depth) {
        Anchored known = anchors.get(alias.getAlias().getValue());
        if (known == null) {
            diagnostics.error(
                    "yaml",
                    span,
                    "in YAML a value that starts with * names an anchor, and there is none of this name",
                    QUOTE_HINT);
            return new Tree.Scalar(SourceText.standingFor(span, ""), span, true);
        }
        reach(depth + known.levels(), span);
        values += known.values();
        aliasedValues += known.values();
        if (aliasedValues > Limits.ALIASED_VALUES) {
            diagnostics.error(
                    "too-long",
                    span,
                    "the aliases in this file repeat more values than the limit of "
                            + Limits.show(Limits.ALIASED_VALUES),
                    "use fewer aliases inside what other aliases repeat");
            throw new LimitReached();
        }
        return known.tree();
    }

    private Tree scalar(ScalarEvent event, Span span) {
        if (event.getTag().isPresent() && !event.getTag().get().startsWith("tag:yaml.org")) {
            diagnostics.error(
                    "yaml",
                    span,
                    "in YAML a value cannot start with !",
                    "write Not(...) in a formula; otherwise " + QUOTE_HINT);
        }
        SourceText source =
                file.piece(event.getValue(), new ScalarOffsets(span, event.getValue(), event.getScalarStyle()));
        return new Tree.Scalar(source, span, event.isPlain() && NULLS.contains(event.getValue()));
    }

    private Tree collection(NodeEvent start, Span span, int depth) {
        List<Tree> children = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            children.add(tree((NodeEvent) event, depth + 1));
        }
        if (!(start instanceof MappingStartEvent)) {
            return new Tree.Sequence(children, span);
        }
        Map<String, Tree.Member> members = new LinkedHashMap<>();
        for (int i = 0; i < children.size(); i += 2) {
            if (!(children.get(i) instanceof Tree.Scalar key)) {
                diagnostics.error(
                        "yaml",
                        children.get(i).span(),
                        "in YAML a value that starts with { or [ is a mapping or a list",
                        QUOTE_HINT);
                continue;
            }
            Tree.Member first = members.putIfAbsent(key.source().text(), new Tree.Member(key, children.get(i + 1)));
            if (first != null) {
                diagnostics.error(
                        "duplicate-key",
                        key.span(),
                        first.name() + " is given twice",
                        "the first is on line " + first.key().span().line());
            }
        }
        return new Tree.Mapping(List.copyOf(members.values()), span);
    }

    private int offset(Optional<Mark> mark) {
        int index = mark.map(Mark::getIndex).orElse(0);
        return offsets == null ? Math.min(index, file.text().length()) : offsets[Math.min(index, offsets.length - 1)];
    }
}
