package org.rubric.toolkit.report.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rubric.model.value.ValueText;
import org.rubric.syntax.SourceText;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes maps, lists and texts as YAML, in the layout of a study that a person would write. */
final class YamlText {
    private static final Set<String> NULLS = Set.of("", "~", "null");

    private final List<Event> events = new ArrayList<>();

    /** A map that goes on one line. */
    record Line(Map<String, ?> members) {}

    /** A text that goes on its own lines, with no quotes. */
    record Block(String text) {}

    private YamlText() {}

    static String of(Map<String, ?> document) {
        YamlText yaml = new YamlText();
        yaml.events.add(new StreamStartEvent());
        yaml.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        yaml.add(document);
        yaml.events.add(new DocumentEndEvent(false));
        yaml.events.add(new StreamEndEvent());
        return new Present(DumpSettings.builder()
                        .setSplitLines(false)
                        .setWidth(Integer.MAX_VALUE)
                        .build())
                .emitToString(yaml.events.iterator());
    }

    private void add(Object value) {
        if (value instanceof Map<?, ?> map) {
            mapping(map, FlowStyle.BLOCK);
        } else if (value instanceof Line line) {
            mapping(line.members(), FlowStyle.FLOW);
        } else if (value instanceof List<?> list) {
            events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.FLOW));
            list.forEach(this::add);
            events.add(new SequenceEndEvent());
        } else if (value instanceof Block block) {
            scalar(block.text(), ScalarStyle.LITERAL);
        } else {
            String text = value instanceof SourceText source ? source.text() : ValueText.of(value);
            scalar(text, NULLS.contains(text) || text.contains("\n") ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
        }
    }

    private void mapping(Map<?, ?> members, FlowStyle style) {
        events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
        members.forEach((key, value) -> {
            add(key);
            add(value);
        });
        events.add(new MappingEndEvent());
    }

    /** The emitter adds quotes where the style cannot hold the text. */
    private void scalar(String text, ScalarStyle style) {
        events.add(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
    }
}
